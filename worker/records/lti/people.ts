import type { LmsDates } from "../../../shared/quiz/scoring/rules.ts";
import type { Post } from "../../access/caller.ts";
import { randomId } from "../../access/secrets.ts";
import { all, batch, type Sql, sql, tablesOf } from "../../db/sql.ts";
import { withCourseTerms } from "../course-terms.ts";
import { seatStudents } from "../courses/students.ts";
import { enrol, learnerColumns, type StoredLearner } from "../learners.ts";
import { takePlace } from "../open-rooms.ts";
import { queueScores } from "../outbox.ts";
import { newKey } from "../rosters.ts";
import type { LinkedCourse } from "./courses.ts";

export interface LmsUser {
  /** The LMS's own. An anonymous visitor has none. */
  id?: string;
  name?: string;
  email?: string;
  /** The institution's. */
  externalId?: string;
  sections?: string[];
}

export const isOnStaff = ({ platform, course }: LinkedCourse, user: Sql): Sql =>
  sql`EXISTS (SELECT 1 FROM accounts a JOIN staff f ON f.account = a.id WHERE a.lms_user = ${`${platform} `} || ${user} AND f.course = ${course})`;

export interface LmsPost extends Pick<Post, "role" | "sections"> {
  /** It is a guess from their groups, which does not count against someone who has added an activity. */
  isGuess?: boolean;
  hasPicked?: boolean;
}

/** Puts a teacher on the course's staff, and gives their account. Whatever they did as a student was a preview. */
export async function saveTeacher(
  db: D1Database,
  linked: LinkedCourse,
  user: LmsUser,
  post: LmsPost,
  now: number,
): Promise<string> {
  const { course, platform } = linked;
  const [at, name, sections] = [
    new Date(now).toISOString(),
    user.name || "A teacher",
    post.sections && JSON.stringify(post.sections),
  ];
  const said = post.hasPicked ? "editor" : `${post.role} ${sections}`;
  const account = sql`(SELECT id FROM accounts WHERE lms_user = ${`${platform} ${user.id}`})`;
  const isOwn = sql`course = ${course} AND account = ${account}`;
  const isNews = sql`lms_role IS NOT ${said} AND NOT (lms_role IS 'editor' AND ${post.isGuess || post.role === "instructor"})`;
  const asStudent = sql`(SELECT id FROM students WHERE course = ${course} AND lms_user = ${user.id})`;
  const results = await batch<{ id: string }[]>(db, [
    sql`INSERT INTO accounts (id, lms_user, created_at) VALUES (${randomId()}, ${`${platform} ${user.id}`}, ${at}) ON CONFLICT DO NOTHING`,
    sql`INSERT INTO changes (course, at, who, action, detail)
      SELECT ${course}, ${at}, 'The LMS', 'staff-changed', ${JSON.stringify({ name, role: post.role, sections: post.sections })}
      WHERE NOT EXISTS (SELECT 1 FROM staff WHERE ${isOwn} AND NOT (${isNews}))`,
    sql`UPDATE staff SET name = ${name}, role = ${post.role}, sections = ${sections}, lms_role = ${said} WHERE ${isOwn} AND ${isNews}`,
    sql`INSERT INTO staff (id, course, account, name, role, sections, lms_role, created_at)
      SELECT ${randomId()}, ${course}, ${account}, ${name}, ${post.role}, ${sections}, ${said}, ${at}
      WHERE NOT EXISTS (SELECT 1 FROM staff WHERE ${isOwn})`,
    sql`DELETE FROM outbox WHERE learner IN (SELECT id FROM learners WHERE student = ${asStudent})`,
    // An earlier visit keeps their id, which only one record can have.
    sql`UPDATE learners AS l SET student = NULL, scope = 'visit ' || activity, external_id = (SELECT ${user.id} WHERE NOT EXISTS (
        SELECT 1 FROM learners WHERE quiz = l.quiz AND source = l.source AND scope = 'visit ' || l.activity AND external_id = ${user.id}))
      WHERE student = ${asStudent}`,
    sql`DELETE FROM students WHERE id = ${asStudent}`,
    sql`SELECT ${account} AS id`,
  ]);
  return results.at(-1)?.[0]?.id as string;
}

/** Adds these students or brings them up to date, writing only what differs. Someone on the staff is no student. */
export function saveLmsStudents(linked: LinkedCourse, users: readonly LmsUser[], now: number): Sql[] {
  const { course } = linked;
  const rows = users.map((user) => ({ ...user, section: user.sections?.join(",") }));
  return tablesOf(rows, ["id", "name", "email", "externalId", "section"]).flatMap((table) => {
    const own = sql`SELECT s.id FROM ${table} u JOIN students s ON s.course = ${course} AND s.lms_user = u.id`;
    return [
      // Someone on an uploaded roster is known by the institution's id.
      sql`UPDATE OR IGNORE students SET lms_user = u.id FROM ${table} u WHERE course = ${course} AND external_id = u.externalId AND lms_user IS NULL`,
      sql`INSERT INTO students (course, source, lms_user, name, email, section, key, created_at)
        SELECT ${course}, 'lti', u.id, coalesce(u.name, u.id), u.email, nullif(u.section, ''), ${newKey}, ${new Date(now).toISOString()}
        FROM ${table} u WHERE NOT ${isOnStaff(linked, sql`u.id`)}
          AND NOT EXISTS (SELECT 1 FROM students WHERE course = ${course} AND lms_user = u.id) ON CONFLICT DO NOTHING`,
      sql`UPDATE students AS s SET name = coalesce(u.name, s.name), email = coalesce(u.email, s.email), section = nullif(coalesce(u.section, s.section), '')
        FROM ${table} u WHERE course = ${course} AND lms_user = u.id
          AND (s.name, s.email, s.section) IS NOT (coalesce(u.name, s.name), coalesce(u.email, s.email), nullif(coalesce(u.section, s.section), ''))`,
      sql`UPDATE OR IGNORE students SET external_id = u.externalId FROM ${table} u
        WHERE course = ${course} AND lms_user = u.id AND u.externalId IS NOT NULL AND external_id IS NOT u.externalId`,
      sql`UPDATE students SET left_at = NULL WHERE id IN (${own}) AND left_at IS NOT NULL`,
      sql`UPDATE learners AS l SET name = s.name, email = s.email FROM students s
        WHERE s.id IN (${own}) AND l.student = s.id AND (l.name, l.email) IS NOT (s.name, s.email)`,
      seatStudents(course, now, sql`s.id IN (${own})`),
    ];
  });
}

/** The student's record in the activity, with the dates that the LMS has just given. Undefined for someone on the staff. */
export async function seatLmsStudent(
  db: D1Database,
  linked: LinkedCourse,
  activity: number,
  user: LmsUser,
  dates: LmsDates | undefined,
  now: number,
): Promise<StoredLearner | undefined> {
  const isOwn = sql`l.activity = ${activity} AND l.student = (SELECT id FROM students WHERE course = ${linked.course} AND lms_user = ${user.id})`;
  const json = dates && JSON.stringify(dates);
  const isMoved = sql`${isOwn} AND l.lms_dates IS NOT ${json}`;
  const results = await batch<StoredLearner[]>(db, [
    ...saveLmsStudents(linked, [user], now),
    queueScores(sql`${isMoved} AND EXISTS (SELECT 1 FROM attempts WHERE learner = l.id)`, now),
    sql`UPDATE learners AS l SET lms_dates = ${json} WHERE ${isMoved}`,
    sql`SELECT ${learnerColumns} FROM learners l WHERE ${isOwn}`,
  ]);
  const [learner] = results.at(-1) ?? [];
  return learner && withCourseTerms(learner);
}

/** A preview, an observer or a guest works under the activity's dates, is no student, and sends no score. */
export async function seatVisitor(
  db: D1Database,
  quiz: string,
  activity: number,
  user: LmsUser,
  dates: LmsDates | undefined,
  now: number,
): Promise<StoredLearner> {
  // An LMS's public course launches anyone, and each time as somebody new.
  if (user.id === undefined) await takePlace(db, quiz);
  const visitor = await enrol(
    db,
    { quiz, source: "lti", scope: `visit ${activity}`, externalId: user.id, name: user.name },
    now,
  );
  await all(
    db,
    sql`UPDATE learners SET activity = ${activity}, lms_dates = ${dates && JSON.stringify(dates)} WHERE id = ${visitor.id}`,
  );
  return visitor;
}
