import { type Sql, sql } from "../../db/sql.ts";
import { copyWork } from "../copy-work.ts";
import { newKey } from "../rosters.ts";
import type { LinkedCourse } from "./courses.ts";
import { isOnStaff } from "./people.ts";

/**
 * Gives an activity the work that was stored before courses were, when one record served all of a quiz's activities.
 * It gets every record whose mark goes to its column, or to none. One that also serves another column is copied, and
 * goes on serving that until its activity is opened.
 */
export function adoptEarlierWork(
  linked: LinkedCourse,
  quiz: string,
  activity: Sql,
  lineItem: string | undefined,
  now: number,
): Sql[] {
  const at = new Date(now).toISOString();
  const isEarlier = sql`l.quiz = ${quiz} AND l.source = 'lti' AND l.scope = ${linked.id} AND l.external_id IS NOT NULL AND l.activity IS NULL`;
  const hasColumn = (which: Sql): Sql =>
    sql`EXISTS (SELECT 1 FROM outbox WHERE learner = l.id AND kind = 'lti' AND ${which})`;
  const [hasThis, hasAnother] = [hasColumn(sql`target = ${lineItem}`), hasColumn(sql`target IS NOT ${lineItem}`)];
  const belongs = sql`${isEarlier} AND (${hasThis} OR NOT ${hasAnother})`;
  const student = sql`(SELECT id FROM students WHERE course = ${linked.course} AND lms_user = l.external_id)`;
  const isUnseated = sql`${student} IS NOT NULL AND NOT EXISTS (SELECT 1 FROM learners WHERE student = ${student} AND activity = ${activity})`;
  return [
    sql`INSERT INTO students (course, source, lms_user, name, email, key, created_at)
      SELECT ${linked.course}, 'lti', l.external_id, l.name, l.email, ${newKey}, ${at} FROM learners l
      WHERE ${belongs} AND NOT ${isOnStaff(linked, sql`l.external_id`)} ORDER BY l.id ON CONFLICT DO NOTHING`,
    sql`DELETE FROM learners AS seat WHERE activity = ${activity} AND student IN (SELECT ${student} FROM learners l WHERE ${belongs})
      AND NOT EXISTS (SELECT 1 FROM attempts WHERE learner = seat.id) AND NOT EXISTS (SELECT 1 FROM overrides WHERE learner = seat.id)`,
    sql`UPDATE learners AS l SET student = ${student}, activity = ${activity} WHERE ${belongs} AND NOT ${hasAnother} AND ${isUnseated}`,
    sql`INSERT INTO learners (quiz, source, student, activity, name, email, key, due, extra_attempts, created_at, copied_from)
      SELECT l.quiz, 'lti', ${student}, ${activity}, l.name, l.email, l.key, l.due, l.extra_attempts, l.created_at, l.id
      FROM learners l WHERE ${belongs} AND ${isUnseated} ORDER BY l.id`,
    sql`UPDATE outbox SET learner = copy.id FROM learners copy
      WHERE copy.copied_from IS NOT NULL AND outbox.learner = copy.copied_from AND kind = 'lti' AND target = ${lineItem}`,
    ...copyWork(),
  ];
}
