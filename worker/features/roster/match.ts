import { idIn } from "../../../shared/quiz/sheets/roster/cells.ts";
import type { RosterEntry } from "../../../shared/quiz/sheets/roster/roster.ts";
import { areAkin, nameKey } from "./names.ts";

export interface Enrolled {
  id: number;
  externalId: string | null;
  name: string;
  email: string | null;
  section?: string | null;
}
type Person = Omit<Enrolled, "id">;

/** The instructor's word, by learners' ids, on whether the row that has a learner's student id is that learner. */
export interface Rulings {
  same: readonly number[];
  different: readonly number[];
}

export interface Matching {
  matches: Map<RosterEntry, Enrolled>;
  /** Rows with the id of a learner whom they do not resemble. */
  conflicts: Map<RosterEntry, Enrolled>;
}

/** Anyone with a course's code can claim any name and id, so no list is matched to them. Only a merge joins the two. */
export const isVouchedFor = ({ source }: { source: string }): boolean => source !== "code";

export const hasOnlyName = ({ externalId, name, email }: Person): boolean => (externalId ?? name) === name && !email;
export const hasId = ({ externalId, name, email }: Person): boolean => ![null, name, email].includes(externalId);

/** A spreadsheet drops leading zeros. */
const plainId = (id: string): string =>
  idIn(id)
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, "");
const idKey = ({ externalId }: Person): string | undefined => (externalId ? plainId(externalId) : undefined);
const whole = ({ externalId, name, email }: Person): string => JSON.stringify([externalId, name, email]);
const both = (a?: string, b?: string): string | undefined => a && b && `${a}\n${b}`;

/** A list without names stores the address or the id in their place. */
const isNameless = ({ name, email, externalId }: Person): boolean => name === email || name === externalId;

/** The keys that just one person has. */
function uniqueBy<P>(people: Iterable<P>, key: (person: P) => string | undefined): Map<string, P> {
  const [found, shared] = [new Map<string, P>(), new Set<string>()];
  for (const person of people) {
    const value = key(person);
    if (value && found.has(value)) shared.add(value);
    else if (value) found.set(value, person);
  }
  for (const value of shared) found.delete(value);
  return found;
}

interface Identity {
  key: (person: Person) => string | undefined;
  /** A row's key, where that is another. */
  ofEntry?: (entry: RosterEntry) => string | undefined;
  allows?: (entry: RosterEntry, learner: Enrolled) => boolean;
}

/** What can show a row and a learner to be one person, surest first. Exports differ in which columns they have. */
function identitiesFor(entries: readonly RosterEntry[], enrolled: readonly Enrolled[], left: Left): Identity[] {
  /** How many on the file's list, and on the stored one, have a person's key. Few uploads need the whole lists' names. */
  function counter(key: Identity["key"]): (person: Person) => [listed: number, known: number] {
    let groups: Map<string | undefined, Person[]>[] | undefined;
    return (person) => {
      groups ??= [entries, enrolled].map((people) => Map.groupBy<string | undefined, Person>(people, key));
      return groups.map((group) => group.get(key(person))?.length ?? 0) as [number, number];
    };
  }
  const keys = new Map<string, string>();
  function name(person: Person): string {
    const key = keys.get(person.name) ?? nameKey(person.name);
    keys.set(person.name, key);
    return key;
  }
  const [withName, withAddress] = [counter(name), counter(({ email }) => email ?? undefined)];
  const isAlone = (counts: number[]): boolean => counts.every((count) => count < 2);
  // Some lists give one stand-in address to everyone who has none.
  const address = (person: Person): string | undefined =>
    isAlone(withAddress(person)) ? (person.email ?? undefined) : undefined;

  const resembles = (entry: Person, learner: Person): boolean =>
    name(entry) === name(learner) ||
    // Two names that are both on one list are two people, however alike.
    (withName(entry)[1] === 0 &&
      withName(learner)[0] === 0 &&
      (!entry.email || !learner.email || entry.email === learner.email) &&
      areAkin(entry.name, learner.name));
  const lacksName = (...people: Person[]): boolean => people.some(isNameless);
  const lacksId = (...people: Person[]): boolean => !people.every(hasId);
  const otherIds = Array.from({ length: entries[0]?.otherIds.length ?? 0 }, (_, index) => index);

  return [
    { key: (person) => both(person.email ?? undefined, name(person)), allows: (entry) => address(entry) !== undefined },
    { key: (person) => both(idKey(person), name(person)) },
    { key: whole, ofEntry: (entry) => whole(entry.released()) },
    { key: (person) => both(idKey(person), address(person)) },
    { key: address, allows: (a, b) => lacksId(a, b) || lacksName(a, b) || areAkin(a.name, b.name) },
    { key: idKey, allows: (a, b) => lacksName(a, b) || resembles(a, b) },
    { key: name, allows: (a, b) => hasOnlyName(a) || hasOnlyName(b) },
    ...otherIds.map((index) => ({
      key: idKey,
      ofEntry: (entry: RosterEntry) => plainId(entry.otherIds[index] ?? ""),
      allows: resembles,
    })),
    // A new address where there is no id. In another class's list it would be a namesake.
    { key: name, allows: (a, b) => lacksId(a, b) && left.learners.size * 2 <= enrolled.length && isAlone(withName(a)) },
  ];
}

interface Left {
  entries: Set<RosterEntry>;
  learners: Set<Enrolled>;
}

/** The enrolled learner that each entry is, where there is one. */
export function matchRoster(entries: readonly RosterEntry[], stored: readonly Enrolled[], rulings: Rulings): Matching {
  const enrolled = stored.map((one) => (rulings.different.includes(one.id) ? { ...one, externalId: null } : one));
  const matches = new Map<RosterEntry, Enrolled>();
  const left: Left = { entries: new Set(entries), learners: new Set(enrolled) };
  const isOpen = (): boolean => left.entries.size > 0 && left.learners.size > 0;
  function match({ key, ofEntry = key, allows }: Identity): void {
    if (!isOpen()) return;
    const learners = uniqueBy(left.learners, key);
    for (const [value, entry] of uniqueBy(left.entries, ofEntry)) {
      const learner = learners.get(value);
      if (!learner || allows?.(entry, learner) === false) continue;
      matches.set(entry, learner);
      left.entries.delete(entry);
      left.learners.delete(learner);
    }
  }
  match({ key: whole });
  if (isOpen()) for (const identity of identitiesFor(entries, enrolled, left)) match(identity);
  for (const key of [({ externalId }: Person) => externalId ?? undefined, idKey])
    match({ key, allows: (_, { id }) => rulings.same.includes(id) });
  const holders = Map.groupBy(left.learners, idKey);
  const conflicts = [...left.entries].flatMap((entry) => {
    const sharers = holders.get(idKey(entry)) ?? [];
    const holder = sharers.find(({ externalId }) => externalId === entry.externalId) ?? sharers[0];
    return holder ? [[entry, holder] as const] : [];
  });
  return { matches, conflicts: new Map(conflicts) };
}
