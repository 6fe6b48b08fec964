import { withRetries } from "../db/errors.ts";
import { all, batch, listOf, type Sql, sql, tablesOf } from "../db/sql.ts";
import type { Failure } from "./shapes/delivery.ts";

/** What is known of an LMS's copy of a score. */
interface Notes {
  /** The shares of full marks that Tollens may have left there: the last that was taken, and any sent since. */
  given?: number[];
  hasLanded?: boolean;
  /** The time of the last submission that Canvas was told of. */
  submittedAt?: number;
  /** The score/maximum that the same person had been given in the course that this one continues. */
  earlier?: string;
  /** The score came with a backup, so the LMS may have a later one. */
  isBehind?: boolean;
  /** The LMS has lost it, and a teacher has yet to say what follows. */
  isMissing?: boolean;
  /** A teacher has said that it replaces whatever is there. */
  isForced?: boolean;
  /** A teacher has said that it replaces the mark with this share, which they were shown. */
  replacing?: number;
}

/** A row of the outbox, while one sender holds it. */
export interface Entry {
  id: number;
  learner: number;
  kind: "webhook" | "lti";
  target: string;
  revision: number;
  changedAt: number;
  tries: number;
  sent: string | null;
  sentAt: number | null;
  /** Its last sender died holding it. */
  wasCutOff: boolean;
  /** The sender changes these as it learns more. */
  notes: Notes;
}

/** Longer than a round of sending can take, so that a row has one sender at a time. */
export const LEASE = 40_000;

/** How many senders in a row have died holding it. A settlement forgets this. */
const cuts = sql`coalesce(notes ->> 'cuts', 0)`;

/** Lists the rows of senders that died. Nobody knows what their receivers have. After two, a row waits longer each time. */
function noteCutOff(isDue: Sql, now: number): Sql {
  const reply =
    "Sending was cut off, by a limit of the hosting plan or a fault. It is tried again, with fewer scores at once.";
  const failure: Failure = { at: new Date(now).toISOString(), status: null, reply };
  return sql`UPDATE outbox SET leased_until = NULL, sent = '?', failure = ${JSON.stringify(failure)}, dismissed = 0,
      tries = tries + 1, notes = json_set(coalesce(notes, '{}'), '$.cuts', ${cuts} + 1),
      due_at = iif(${cuts} < 2, due_at, ${now} + (60000 << min(${cuts}, 9)))
    WHERE id IN (SELECT id FROM outbox WHERE ${isDue} ORDER BY due_at LIMIT 600) AND leased_until < ${now}`;
}

/**
 * Takes up to `most` rows that are due. Those that were cut off go by themselves, a quarter as many each time, so that
 * neither too much work nor one bad row stops the rest.
 */
export async function claim(db: D1Database, now: number, most: number, learner?: number): Promise<Entry[]> {
  const isDue = learner === undefined ? sql`due_at <= ${now}` : sql`learner = ${learner} AND +due_at <= ${now}`;
  const [, rows] = await batch<[unknown, Omit<Entry, "notes" | "wasCutOff"> & { notes: string | null }]>(db, [
    noteCutOff(isDue, now),
    sql`WITH next AS MATERIALIZED (
        SELECT id, due_at, ${cuts} AS cuts FROM outbox WHERE ${isDue} AND leased_until IS NULL ORDER BY due_at LIMIT ${most}),
      worst AS (SELECT coalesce(max(cuts), 0) AS cuts FROM next)
      UPDATE outbox SET leased_until = ${now + LEASE}
      WHERE id IN (SELECT id FROM next WHERE cuts = (SELECT cuts FROM worst) ORDER BY due_at
        LIMIT (SELECT max(1, ${most} >> 2 * cuts) FROM worst))
      RETURNING id, learner, kind, target, revision, changed_at AS changedAt, tries, sent, sent_at AS sentAt, notes`,
  ]);
  return rows.map((row) => {
    const { cuts, ...notes }: Notes & { cuts?: number } = JSON.parse(row.notes ?? "{}");
    return { ...row, notes, wasCutOff: cuts !== undefined };
  });
}

/** What becomes of a claimed row. */
export interface Settlement extends Pick<Entry, "id" | "revision" | "tries" | "sent" | "sentAt" | "notes"> {
  dueAt: number | null;
  failure: Failure | null;
}

interface EntryStanding extends Pick<Entry, "id" | "revision"> {
  /** Whether the learner has ever had a mark, be it one that was withdrawn. If not, no score can have been sent. */
  wasMarked: number;
}

export async function standingsOf(db: D1Database, entries: readonly Entry[]): Promise<Map<number, EntryStanding>> {
  const rows = await all<EntryStanding>(
    db,
    sql`SELECT id, revision, EXISTS (SELECT 1 FROM overrides WHERE learner = o.learner AND points IS NOT NULL)
        OR EXISTS (SELECT 1 FROM attempts a WHERE learner = o.learner
          AND (counted OR EXISTS (SELECT 1 FROM regrades WHERE attempt = a.id AND score > 0))) AS wasMarked
      FROM outbox o WHERE id IN ${listOf(entries.map(({ id }) => id))}`,
  );
  return new Map(rows.map((row) => [row.id, row]));
}

/** Lets go of the claimed rows, and says whether any has changed meanwhile. Those with no settlement stay due. */
export async function settle(db: D1Database, claimed: Entry[], settlements: Settlement[]): Promise<boolean> {
  const settled = new Map(settlements.map((settlement) => [settlement.id, settlement]));
  const rows = claimed.map(({ id }): Partial<Settlement> => settled.get(id) ?? { id });
  const [isSettled, isUnchanged] = [sql`s.revision IS NOT NULL`, sql`s.revision = outbox.revision`];
  const updates = tablesOf(rows, ["id", "revision", "sent", "sentAt", "failure", "dueAt", "tries", "notes"]).map(
    (table) => sql`UPDATE outbox SET leased_until = NULL,
        sent = iif(${isSettled}, s.sent, outbox.sent), sent_at = iif(${isSettled}, s.sentAt, sent_at),
        failure = iif(${isSettled}, s.failure, outbox.failure), notes = iif(${isSettled}, s.notes, outbox.notes),
        dismissed = dismissed AND (NOT ${isSettled} OR json_remove(s.failure, '$.at') IS json_remove(outbox.failure, '$.at')),
        due_at = iif(${isUnchanged}, s.dueAt, due_at), tries = iif(${isUnchanged}, s.tries, outbox.tries)
      FROM ${table} s WHERE outbox.id = s.id AND leased_until IS NOT NULL RETURNING id, revision`,
  );
  const released = (await withRetries(() => batch<{ id: number; revision: number }[]>(db, updates))).flat();
  return released.some(({ id, revision }) => revision > (settled.get(id)?.revision ?? Infinity));
}
