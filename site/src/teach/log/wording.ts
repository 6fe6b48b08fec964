import type { Change } from "../../../../worker/api.ts";

type Detail = Change["detail"];

/** What follows the name of whoever did it. An action that is not here is shown by its code. */
const actions: Record<string, (detail: Detail) => string> = {
  override: ({ points, outOf, question }) =>
    points === null ? `withdrew the override of “${question}”` : `gave ${points} of ${outOf} for “${question}”`,
  regrade: () => "regraded",
  extension: () => "changed the extension",
  "minutes-added": () => "changed the time allowed",
  "fresh-start": () => "gave a fresh start",
  excused: () => "excused the work",
  unexcused: () => "took back the excuse",
  "work-erased": () => "erased the work",
  published: () => "published a new version",
  shared: ({ course, mayEdit }) => `let the course “${course}” ${mayEdit ? "change" : "read"} the quiz`,
  unshared: ({ course }) => `took the quiz back from the course “${course}”`,
  course: () => "set the quizzes and dates",
  copied: () => "copied the course",
  archived: () => "archived the course",
  "brought-back": () => "brought the course back",
  roster: () => "changed the roster",
  student: () => "changed the student's record",
  merged: () => "merged two records",
  "carried-over": () => "carried work over from the earlier course",
  "not-carried-over": () => "left the earlier course's work behind",
  "started-afresh": () => "gave a fresh start after a reset",
  gathered: () => "brought in earlier work",
  "student-erased": () => "erased a student",
  "staff-invited": ({ name }) => `invited ${name}`,
  "staff-changed": ({ name }) => `changed the post of ${name}`,
  "staff-invited-again": ({ name }) => `invited ${name} again`,
  "staff-joined": () => "joined the staff",
  "staff-removed": ({ name }) => `removed ${name} from the staff`,
  joined: () => "joined the course",
  "code-issued": () => "made a new course code",
  "code-closed": () => "closed the course code",
  "room-made": () => "made room for those who join with the code",
  "link-issued": () => "issued a new link",
  "link-revoked": () => "revoked the link",
};

export const actionOf = ({ action, detail }: Change): string =>
  actions[action]?.(detail) ?? action.replaceAll("-", " ");

const TOLD = ["points", "outOf", "question", "course", "mayEdit"];

function valueInWords(key: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => valueInWords(key, item)).join(", ") || "none";
  if (value === null) return key === "sections" ? "all" : "none";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "object") {
    const { quiz, ...terms } = value as Detail;
    const told = Object.entries(terms).map(fieldInWords).join(", ");
    return [quiz, told && `(${told})`].filter(Boolean).join(" ");
  }
  const isMoment = typeof value === "string" && /^\d{4}-\d\d-\d\dT/.test(value) && Date.parse(value);
  return isMoment
    ? new Date(value).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })
    : String(value);
}

const fieldInWords = ([key, value]: [string, unknown]): string =>
  `${key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}: ${valueInWords(key, value)}`;

/** What `actionOf` leaves untold. */
export const detailsOf = ({ action, detail }: Change): string[] =>
  Object.entries(detail)
    .filter(([key]) => !TOLD.includes(key) && !(key === "name" && action.startsWith("staff-")))
    .map(fieldInWords)
    .map((words) => words.charAt(0).toUpperCase() + words.slice(1));
