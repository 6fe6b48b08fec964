import { randomId } from "../../access/secrets.ts";
import { all, batch, listOf, type Sql, sql } from "../../db/sql.ts";
import { listQuizzes } from "../quizzes.ts";
import type { Platform } from "../shapes/lti.ts";
import type { ListedQuiz } from "../shapes/quiz.ts";
import { listPlatforms } from "./platforms.ts";
import type { ReviewPlace } from "./review-address.ts";

export interface LmsCourse {
  context: string;
  title: string;
  /** The LMS product, for its quirks. */
  family: string;
  /** The contexts that it was copied from, newest first. */
  history?: string[];
  /** Of this site, as the LMS reaches it. */
  origin: string;
  /** Where the LMS lists its members, if it offers to. */
  rosterUrl?: string;
}

/** What a launch knows a course by. */
export interface LmsPlace {
  platform: string;
  deployment: string;
  context: string;
}

/** Of `lti_courses`. */
export const isPlace = ({ platform, deployment, context }: LmsPlace): Sql =>
  sql`platform = ${platform} AND deployment = ${deployment} AND context = ${context}`;

/** An LMS's course, and the course that it is here. */
export interface LinkedCourse {
  id: string;
  course: string;
  platform: string;
}

/** Adds the course or brings it up to date. It writes nothing if nothing has changed. */
export async function saveLmsCourse(
  db: D1Database,
  platform: string,
  deployment: string,
  lms: LmsCourse,
  now: number,
): Promise<LinkedCourse> {
  const { context, title, family } = lms;
  const history = lms.history && JSON.stringify(lms.history);
  const isIt = isPlace({ platform, deployment, context });
  const results = await batch<LinkedCourse[]>(db, [
    // A title that was changed here stays.
    sql`UPDATE courses SET title = ${title} WHERE title <> ${title} AND (id, title) = (SELECT course, title FROM lti_courses WHERE ${isIt})`,
    sql`INSERT INTO lti_courses (id, platform, deployment, context, title, family, history)
      VALUES (${randomId()}, ${platform}, ${deployment}, ${context}, ${title}, ${family}, ${history})
      ON CONFLICT (platform, deployment, context)
      DO UPDATE SET title = excluded.title, family = excluded.family, history = coalesce(excluded.history, history)
      WHERE (title, family, history) IS NOT (excluded.title, excluded.family, coalesce(excluded.history, history))`,
    sql`UPDATE lti_courses SET origin = ${lms.origin}, roster_url = coalesce(${lms.rosterUrl}, roster_url)
      WHERE ${isIt} AND (origin, roster_url) IS NOT (${lms.origin}, coalesce(${lms.rosterUrl}, roster_url))`,
    sql`INSERT INTO courses (id, title, created_at)
      SELECT 'lms-' || id, title, ${new Date(now).toISOString()} FROM lti_courses WHERE ${isIt} AND course IS NULL`,
    sql`UPDATE lti_courses SET course = 'lms-' || id WHERE ${isIt} AND course IS NULL`,
    sql`SELECT id, course, platform FROM lti_courses WHERE ${isIt}`,
  ]);
  return results.at(-1)?.[0] as LinkedCourse;
}

/** The rows `earlier` of `lti_courses` that this one was copied from. */
export const ancestorsOf = ({ id }: LinkedCourse): Sql =>
  sql`SELECT earlier.* FROM lti_courses own, json_each(own.history) past
    JOIN lti_courses earlier ON earlier.platform = own.platform AND earlier.context = past.value WHERE own.id = ${id}`;

/** Of `quizzes`: the owner's, and those of this course, of a course that it was copied from, or that this person instructs. */
export const isOnOffer = (linked: LinkedCourse | undefined, account: string | undefined): Sql =>
  sql`(NOT is_private OR EXISTS (SELECT 1 FROM shares WHERE quiz = quizzes.id AND (course = ${linked?.course}
    OR course IN (SELECT course FROM staff WHERE account = ${account} AND role = 'instructor')
    ${linked ? sql`OR course IN (SELECT course FROM (${ancestorsOf(linked)}))` : sql``})))`;

export const quizzesOnOffer = (
  db: D1Database,
  linked: LinkedCourse | undefined,
  account: string | undefined,
): Promise<ListedQuiz[]> => listQuizzes(db, sql`NOT archived AND ${isOnOffer(linked, account)}`);

interface Addressed extends ReviewPlace {
  entry: number;
  family: string;
  readsResults: number;
  /** The site was restored, and the score has not changed since its last backup. */
  isFromBackup: number;
}

/** The LMS that each of these outbox rows is for. */
export async function platformsFor(
  db: D1Database,
  entries: readonly number[],
): Promise<(Addressed & { platform: Platform })[]> {
  const courses = sql`FROM outbox o JOIN learners l ON l.id = o.learner 
    JOIN lti_courses c ON c.id = coalesce((SELECT x.id FROM activities t JOIN lti_courses x ON x.course = t.course WHERE t.id = l.activity), l.scope)
    WHERE o.id IN ${listOf(entries)}`;
  const [rows, platforms] = await Promise.all([
    all<Addressed & { platform: string }>(
      db,
      sql`SELECT o.id AS entry, c.platform, c.family, c.reads_results AS readsResults, c.origin, (SELECT link FROM activities WHERE id = l.activity) AS link,
        EXISTS (SELECT 1 FROM restores, backups b WHERE b.finished_at >= o.changed_at) AS isFromBackup ${courses}`,
    ),
    listPlatforms(db, sql`id IN (SELECT c.platform ${courses})`),
  ]);
  return rows.map((row) => ({ ...row, platform: platforms.find(({ id }) => id === row.platform) as Platform }));
}
