import type { Instructor } from "../access/caller.ts";
import { all, batch, type Sql, sql } from "../db/sql.ts";
import { requeue } from "./outbox.ts";
import { isMissing } from "./outbox-resets.ts";
import type { Delivery } from "./shapes/delivery.ts";
import { visibleTo } from "./visibility.ts";

/** Of outbox rows `o` and their learners `l`. The owner's integrations are no business of a course's staff. */
function seenBy(caller: Instructor, quiz?: string): Sql {
  const own = visibleTo(caller, quiz);
  return caller.role === "owner" ? own : sql`o.kind = 'lti' AND ${own}`;
}

interface Row extends Pick<Delivery, "id" | "kind" | "to" | "quiz" | "tries"> {
  learner: number;
  name: string;
  dueAt: number | null;
  failure: string;
  total: number;
}

export async function listFailures(
  db: D1Database,
  caller: Instructor,
  quiz?: string,
): Promise<{ deliveries: Omit<Delivery, "explanation">[]; total: number }> {
  const rows = await all<Row>(
    db,
    sql`SELECT o.id, o.kind, o.tries, o.due_at AS dueAt, o.failure, o.learner, l.name, l.quiz, count(*) OVER () AS total,
        iif(o.kind = 'lti', coalesce((SELECT c.title FROM activities t JOIN courses c ON c.id = t.course WHERE t.id = l.activity),
            (SELECT title FROM lti_courses WHERE id = l.scope)),
          (SELECT name FROM integrations WHERE id = o.target)) AS "to"
      FROM outbox o CROSS JOIN learners l WHERE l.id = o.learner AND o.failure IS NOT NULL AND NOT o.dismissed AND ${seenBy(caller, quiz)}
      ORDER BY o.id LIMIT 200`,
  );
  const deliveries = rows.map(({ id, kind, to, quiz, tries, learner, name, dueAt, failure }) => ({
    id,
    kind,
    to,
    quiz,
    learner: { id: learner, name },
    tries,
    nextTryAt: dueAt === null ? null : new Date(dueAt).toISOString(),
    failure: JSON.parse(failure),
  }));
  return { deliveries, total: rows[0]?.total ?? 0 };
}

interface Choice {
  quiz?: string;
  id?: number;
  /** With `id`: also the rest of its course's scores that are held for the same cause. */
  alike?: boolean;
}

/** Of an outbox row `o` and its learner `l`. */
const courseAndCause = sql`coalesce((SELECT course FROM activities WHERE id = l.activity), l.scope), o.failure ->> 'cause'`;

function isChosen({ id, alike }: Choice): Sql {
  if (id === undefined) return sql`NOT o.dismissed`;
  if (!alike) return sql`o.id = ${id}`;
  return sql`(o.id = ${id} OR NOT o.dismissed
    AND (${courseAndCause}) = (SELECT ${courseAndCause} FROM outbox o JOIN learners l ON l.id = o.learner WHERE o.id = ${id}))`;
}

/** Of the failed rows `o`: one, those like it, or all that are listed. */
const chosenBy = (caller: Instructor, choice: Choice): Sql =>
  sql`o.failure IS NOT NULL AND ${seenBy(caller, choice.quiz)} AND ${isChosen(choice)}`;

const rowsOf = (where: Sql): Sql =>
  sql`(SELECT o.id FROM outbox o CROSS JOIN learners l WHERE l.id = o.learner AND ${where})`;

/** Lifts the hold on the marks that an LMS has lost. Whatever it has by now is still read first. */
const sendAgain = (where: Sql, now: number): Sql =>
  sql`UPDATE outbox SET notes = json_remove(notes, '$.isMissing'), due_at = ${now}, tries = 0
    WHERE id IN ${rowsOf(sql`${isMissing} AND ${where}`)}`;

export async function sendMissingAgain(db: D1Database, learners: Sql, now: number): Promise<void> {
  await all(db, sendAgain(sql`NOT o.dismissed AND ${learners}`, now));
}

/** They are not tried again until the score changes or the student launches. */
export async function dismissFailures(db: D1Database, caller: Instructor, choice: Choice): Promise<void> {
  await all(db, sql`UPDATE outbox SET dismissed = 1, due_at = NULL WHERE id IN ${rowsOf(chosenBy(caller, choice))}`);
}

const forced = sql`json_set(coalesce(notes, '{}'), '$.isForced', json('true'))`;

/** A list may be days old, and a teacher may have marked some of its students since. */
const replacingKept = sql`iif(failure ->> 'cause' IN ('higher-mark', 'teachers-mark'),
  json_set(coalesce(notes, '{}'), '$.replacing', 1.0 * (failure ->> '$.kept.score') / (failure ->> '$.kept.maximum')), ${forced})`;

/** Makes one failed delivery due again, or all, and gives the first learner concerned. */
export async function retryFailures(
  db: D1Database,
  caller: Instructor,
  { replace = false, ...choice }: Choice & { replace?: boolean },
  now: number,
): Promise<number | undefined> {
  const chosen = chosenBy(caller, choice);
  const [[requeued]] = await batch<[{ learner: number }, ...unknown[]]>(db, [
    requeue(chosen, now),
    sendAgain(chosen, now),
    // Replacing them all at once spares the marks that are known to be someone else's.
    sql`UPDATE outbox SET notes = ${choice.alike ? replacingKept : forced} WHERE ${replace} AND kind = 'lti'
      AND id IN ${rowsOf(chosen)} AND (${choice.id !== undefined} OR failure ->> 'cause' IN ('unread', 'earlier-mark'))`,
    sql`UPDATE integrations SET gone = 0 WHERE gone AND id IN (
      SELECT o.target FROM outbox o CROSS JOIN learners l WHERE l.id = o.learner AND ${chosen})`,
  ]);
  return requeued?.learner;
}
