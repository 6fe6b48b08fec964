import type { Terms } from "../../shared/quiz/scoring/rules.ts";
import { type Instructor, type LearnerCaller, sessions, signedOut } from "../access/caller.ts";
import { randomId } from "../access/secrets.ts";
import { all, batch, first, listOf, type Sql, sql } from "../db/sql.ts";
import type { Env } from "../env.ts";
import { notFound, Problem } from "../http/problem.ts";
import { type Act, logOfLearners } from "./changes.ts";
import { rememberTerms, type StoredTerms, termsColumns, withCourseTerms } from "./course-terms.ts";
import { firstUse } from "./first-use.ts";
import { queueScores } from "./outbox.ts";
import { settlePaper } from "./papers.ts";
import { type Published, stateOf } from "./quizzes.ts";
import type { Learner } from "./shapes/learner.ts";
import { visibleTo } from "./visibility.ts";

export interface StoredLearner
  extends Omit<Learner, "revoked" | "student" | "section" | "leftAt" | keyof Terms>,
    StoredTerms {
  quiz: string;
  scope: string;
  key: string | null;
  student: number | null;
  activity: number | null;
  section: string | null;
  leftAt?: string | null;
  excused: number;
  /** What their LMS knows them by, if they came from one. */
  lmsUser: string | null;
}

/** Of `learners l`. With `withCourseTerms` they make a `StoredLearner`. */
export const learnerColumns = sql`l.id, l.quiz, l.name, l.source, l.scope, l.email, l.key, l.student, l.activity, l.excused,
  iif(l.student IS NULL, l.external_id, (SELECT coalesce(external_id, lms_user) FROM students WHERE id = l.student)) AS externalId,
  (SELECT section FROM students WHERE id = l.student) AS section, (SELECT left_at FROM students WHERE id = l.student) AS leftAt,
  coalesce((SELECT lms_user FROM students WHERE id = l.student), l.external_id) AS lmsUser, ${termsColumns},
  CASE WHEN l.activity IS NOT NULL THEN (SELECT c.title FROM activities t JOIN courses c ON c.id = t.course WHERE t.id = l.activity)
    WHEN l.source = 'lti' THEN (SELECT title FROM lti_courses WHERE id = l.scope)
    WHEN l.source = 'webhook' THEN (SELECT name FROM integrations WHERE id = l.scope) END AS "group"`;

export async function listLearners(db: D1Database, where: Sql): Promise<StoredLearner[]> {
  return (await all<StoredLearner>(db, sql`SELECT ${learnerColumns} FROM learners l WHERE ${where}`)).map(
    withCourseTerms,
  );
}

export function shownLearner(learner: StoredLearner): Learner {
  const { id, name, source, group, externalId, email, due, extraAttempts, key, student, section } = learner;
  const inCourse = student === null ? {} : { student, section, leftAt: learner.leftAt ?? undefined };
  const clock = { startedAt: learner.startedAt ?? undefined, addedMinutes: learner.addedMinutes || undefined };
  return {
    id,
    name,
    source,
    group,
    externalId,
    email,
    due,
    extraAttempts,
    revoked: key === null,
    ...inCourse,
    ...clock,
  };
}

export async function loadLearner(
  db: D1Database,
  caller: Instructor,
  params: { quiz: string; learner: string },
): Promise<StoredLearner> {
  const where = sql`l.id = ${params.learner} AND ${visibleTo(caller, params.quiz)}`;
  const learner = await findLearner(db, where);
  if (!learner) throw notFound("learner");
  return learner;
}

export const findLearner = async (db: D1Database, where: Sql): Promise<StoredLearner | undefined> =>
  (await listLearners(db, where))[0];

export const isLearner = (id: number | string): Sql => sql`l.id = ${id}`;

export const isAmong = (ids: readonly number[]): Sql => sql`l.id IN ${listOf(ids)}`;

/** The next learners in order, of those whom `where` picks. It ends a query. */
export const nextOf = (where: Sql, after: number, limit: number): Sql =>
  sql`${where} AND l.id > ${after} ORDER BY l.id LIMIT ${limit}`;

/** The one whom an integration or LMS course knows by this id. */
export const isKnownAs = ({ quiz, source, scope, externalId }: Arrival): Sql =>
  sql`l.quiz = ${quiz} AND l.source = ${source} AND l.scope = ${scope} AND l.external_id = ${externalId}`;

export const rosterOf = (db: D1Database, quiz: string): Promise<StoredLearner[]> =>
  listLearners(db, sql`l.quiz = ${quiz} AND l.source = 'roster' ORDER BY l.id`);

export const enrolledOnly = (status: 401 | 403): Problem =>
  new Problem(status, "enrolled-only", "This quiz opens only from your personal link, or from your course's LMS.");

export const revoked = (): Problem =>
  new Problem(403, "revoked", "Your instructor has closed your access to this quiz.");

/** Those who joined by name are shut out if the quiz later becomes enrolled. Their work stays. */
export const isShutOut = ({ quiz }: Published, caller: LearnerCaller): boolean =>
  quiz.access === "enrolled" && caller.role === "learner" && caller.source === "open";

/** The id of the student whose token this is, or of the one that they were merged into. NULL if it has ended. */
export const studentCalling = ({ id, key }: Pick<LearnerCaller, "id" | "key">): Sql =>
  sql`coalesce((SELECT id FROM students WHERE id = ${id} AND key = ${key}),
    (SELECT student FROM merged_students WHERE id = ${id} AND key = ${key}))`;

/** The learner `l` whose token this is, if it has not ended. */
export function isCaller(caller: LearnerCaller): Sql {
  const { id, key, quiz } = caller;
  if (caller.role === "learner") {
    return sql`l.id = coalesce((SELECT learner FROM merged_learners WHERE id = ${id} AND key = ${key}), ${id})
      AND (l.key = ${key} OR l.id <> ${id})`;
  }
  return sql`l.student = ${studentCalling(caller)} AND l.key IS NOT NULL
    AND l.activity = ${firstUse(caller.course, quiz)}`;
}

/** Why `isCaller` picks nobody. */
export async function notALearner(db: D1Database, { role, id, key }: LearnerCaller): Promise<Problem> {
  const isStudent =
    role === "student" && (await first(db, sql`SELECT 1 WHERE ${studentCalling({ id, key })} IS NOT NULL`));
  return isStudent ? new Problem(403, "not-in-course", "This quiz is not open to you in your course.") : signedOut();
}

export async function loadOwn(db: D1Database, published: Published, caller: LearnerCaller): Promise<StoredLearner> {
  if (isShutOut(published, caller)) throw enrolledOnly(403);
  const learner = await findLearner(db, isCaller(caller));
  if (!learner) throw await notALearner(db, caller);
  // Dealing before the quiz opens would count those who never come.
  const isOpen = stateOf(published, learner, Date.now()) !== "upcoming";
  const own = isOpen ? { ...learner, paper: await settlePaper(db, published.quiz, learner) } : learner;
  rememberTerms(caller, own);
  return own;
}

export type Arrival = Pick<StoredLearner, "quiz" | "source"> & {
  scope?: string;
  externalId?: string;
  name?: string;
  email?: string;
};

/** Finds the learner with this external id, or starts a new one. Without such an id it is always a new one. */
export async function enrol(db: D1Database, arrival: Arrival, now: number): Promise<StoredLearner> {
  const { quiz, source, scope = "", externalId, name, email } = arrival;
  const [, [known]] = await batch<[unknown, StoredLearner]>(db, [
    sql`INSERT INTO learners (quiz, source, scope, external_id, name, email, key, created_at)
      VALUES (${quiz}, ${source}, ${scope}, ${externalId}, ${name || externalId}, ${email}, ${randomId(9)}, ${new Date(now).toISOString()})
      ON CONFLICT (quiz, source, scope, external_id) WHERE external_id IS NOT NULL
      DO UPDATE SET name = coalesce(${name || null}, name), email = coalesce(excluded.email, email)`,
    sql`SELECT ${learnerColumns} FROM learners l
      WHERE ${externalId === undefined ? sql`l.id = last_insert_rowid()` : isKnownAs({ ...arrival, scope })}`,
  ]);
  return withCourseTerms(known as StoredLearner);
}

export async function tokenOf(env: Env, { id, quiz, key, source }: StoredLearner, expires?: number): Promise<string> {
  if (key === null) throw revoked();
  return sessions.sign(env, { role: "learner", quiz, id, key, source }, expires);
}

/** The token is in the fragment, which browsers send to no server. */
export async function linkOf(env: Env, origin: string, learner: StoredLearner): Promise<string | null> {
  return learner.key && `${origin}/quiz/${learner.quiz}#token=${await tokenOf(env, learner)}`;
}

/** What is undefined stays as it is. */
export async function setTerms(
  db: D1Database,
  id: number,
  { due, extraAttempts }: Partial<Terms>,
  { caller, now }: Act,
): Promise<void> {
  await batch(db, [
    sql`UPDATE learners SET due = iif(${due === undefined}, due, ${due && new Date(due).toISOString()}),
      extra_attempts = coalesce(${extraAttempts}, extra_attempts) WHERE id = ${id}`,
    logOfLearners(isLearner(id), { caller, now }, "extension", { due, extraAttempts }),
    queueScores(isLearner(id), now),
  ]);
}

/** Ends the learner's tokens. With null, no new one can be made. */
export async function setKey(db: D1Database, id: number, key: string | null, act: Act): Promise<void> {
  await batch(db, [
    sql`UPDATE learners SET key = ${key} WHERE id = ${id}`,
    sql`DELETE FROM merged_learners WHERE learner = ${id}`,
    logOfLearners(isLearner(id), act, key === null ? "link-revoked" : "link-issued", {}),
  ]);
}

/** Foreign keys take the attempts, regrades, overrides, receipts and outbox rows with it. A course's student starts afresh. */
export async function eraseLearner(db: D1Database, learner: StoredLearner, act: Act): Promise<void> {
  const { id, quiz, student, activity, name, email } = learner;
  await batch(db, [
    logOfLearners(isLearner(id), act, "work-erased", {}),
    sql`DELETE FROM learners WHERE id = ${id}`,
    sql`INSERT INTO learners (quiz, source, student, activity, name, email, key, created_at)
      SELECT ${quiz}, 'course', id, ${activity}, ${name}, ${email}, ${randomId(9)}, ${new Date(act.now).toISOString()}
      FROM students WHERE id = ${student} ON CONFLICT DO NOTHING`,
  ]);
}
