import { type Instructor, type StudentCaller, sessions, signedOut } from "../../access/caller.ts";
import { all, batch, type Sql, sql, tablesOf } from "../../db/sql.ts";
import type { Env } from "../../env.ts";
import { notFound } from "../../http/problem.ts";
import { type Act, logOfCourse, logOfStudents } from "../changes.ts";
import { studentCalling } from "../learners.ts";
import { queueScores } from "../outbox.ts";
import { newKey, type RosterChanges, renamePeople } from "../rosters.ts";
import type { ShownStudent } from "../shapes/student.ts";
import { visibleStudents } from "../visibility.ts";

export interface Student extends Omit<ShownStudent, "link"> {
  course: string;
  /** Null is revoked. */
  key: string | null;
}

/** The students `s` whom `where` picks, in order of id. */
export const listStudents = (db: D1Database, where: Sql, after = 0, limit = -1): Promise<Student[]> =>
  all(
    db,
    sql`SELECT id, course, source, external_id AS externalId, claimed_id AS claimedId, name, email, section, key, left_at AS leftAt,
        extra_days AS extraDays, extra_attempts AS extraAttempts, time_factor AS timeFactor
      FROM students s WHERE ${where} AND id > ${after} ORDER BY id LIMIT ${limit}`,
  );

export async function loadStudent(db: D1Database, caller: Instructor, id: number | string): Promise<Student> {
  const [student] = await listStudents(db, sql`s.id = ${id} AND ${visibleStudents(caller)}`);
  if (!student) throw notFound("student");
  return student;
}

export async function loadCallingStudent(db: D1Database, caller: StudentCaller): Promise<Student> {
  const [student] = await listStudents(db, sql`s.id = ${studentCalling(caller)}`);
  if (!student) throw signedOut();
  return student;
}

/** Picks the learners `l` who are this student. */
export const isStudent = (id: number): Sql => sql`l.student = ${id}`;

/** Makes each student a learner of each activity. It belongs in every batch that adds either, so that answering adds no row. */
export const seatStudents = (course: string | Sql, now: number, students = sql`true`): Sql =>
  sql`INSERT INTO learners (quiz, source, student, activity, name, email, key, created_at)
    SELECT t.quiz, iif(s.lms_user IS NULL, 'course', 'lti'), s.id, t.id, s.name, s.email, ${newKey}, ${new Date(now).toISOString()}
    FROM students s JOIN activities t ON t.course = s.course
    WHERE s.course = ${course} AND ${students} AND t.position IS NOT NULL
      AND NOT EXISTS (SELECT 1 FROM learners WHERE student = s.id AND activity = t.id)
    ORDER BY t.position, s.id`;

/** Gives the learners of the students `s` whom `where` picks their names and addresses. */
export const renameLearners = (where: Sql): Sql =>
  sql`UPDATE learners SET name = s.name, email = s.email FROM students s
    WHERE learners.student = s.id AND ${where} AND (learners.name, learners.email) IS NOT (s.name, s.email)`;

interface CourseRosterChanges extends RosterChanges {
  added: readonly (RosterChanges["added"][number] & { section?: string | null })[];
  moved: readonly Pick<Student, "id" | "section">[];
}

export async function saveCourseRoster(
  db: D1Database,
  course: string,
  { added, changed, moved }: CourseRosterChanges,
  act: Act,
): Promise<void> {
  if (added.length + changed.length + moved.length === 0) return;
  const changes = tablesOf(changed, ["id", "externalId", "name", "email"]);
  await batch(db, [
    ...renamePeople(sql`students`, changes),
    ...changes.map((rows) => renameLearners(sql`s.id IN (SELECT id FROM ${rows})`)),
    ...tablesOf(moved, ["id", "section"]).map(
      (rows) => sql`UPDATE students SET section = moved.section FROM ${rows} moved WHERE students.id = moved.id`,
    ),
    ...tablesOf(added, ["externalId", "name", "email", "section"]).map(
      (rows) => sql`INSERT INTO students (course, source, external_id, name, email, section, key, created_at)
        SELECT ${course}, 'roster', externalId, name, email, section, ${newKey}, ${new Date(act.now).toISOString()}
        FROM ${rows} WHERE true ON CONFLICT DO NOTHING`,
    ),
    seatStudents(course, act.now),
    logOfCourse(course, act, "roster", { added: added.length, changed: changed.length, moved: moved.length }),
  ]);
}

type StudentChanges = Partial<Pick<Student, "name" | "section" | "extraDays" | "extraAttempts" | "timeFactor">>;

/** What is undefined stays as it is. */
export async function changeStudent(db: D1Database, id: number, changes: StudentChanges, act: Act): Promise<void> {
  const { name, section, extraDays, extraAttempts, timeFactor } = changes;
  await batch(db, [
    sql`UPDATE students SET name = coalesce(${name}, name), section = iif(${section === undefined}, section, ${section}),
      extra_days = coalesce(${extraDays}, extra_days), extra_attempts = coalesce(${extraAttempts}, extra_attempts),
      time_factor = coalesce(${timeFactor}, time_factor) WHERE id = ${id}`,
    renameLearners(sql`s.id = ${id}`),
    logOfStudents(sql`s.id = ${id}`, act, "student", changes),
    queueScores(sql`${isStudent(id)} AND ${extraDays !== undefined}`, act.now),
  ]);
}

/** Ends every link to the student's work, those of merged records and of single quizzes too. Null gives no new one. */
export async function setStudentKey(db: D1Database, id: number, key: string | null, act: Act): Promise<void> {
  await batch(db, [
    sql`UPDATE students SET key = ${key} WHERE id = ${id}`,
    sql`UPDATE learners SET key = ${newKey} WHERE student = ${id} AND key IS NOT NULL`,
    sql`DELETE FROM merged_students WHERE student = ${id}`,
    sql`DELETE FROM merged_learners WHERE learner IN (SELECT id FROM learners WHERE student = ${id})`,
    logOfStudents(sql`s.id = ${id}`, act, key === null ? "link-revoked" : "link-issued", {}),
  ]);
}

/** Foreign keys take their work and their lines of the log. The new line does not say who they were. */
export async function eraseStudent(db: D1Database, { id, course }: Student, act: Act): Promise<void> {
  await batch(db, [sql`DELETE FROM students WHERE id = ${id}`, logOfCourse(course, act, "student-erased", {})]);
}

export const studentToken = (env: Env, { id, course }: Student, key: string): Promise<string> =>
  sessions.sign(env, { role: "student", course, id, key });

/** With their one link for the whole term. The token is in the fragment, which browsers send to no server. */
export async function shownStudent(env: Env, origin: string, student: Student): Promise<ShownStudent> {
  const { course, key, ...shown } = student;
  return { ...shown, link: key && `${origin}/courses/${course}#token=${await studentToken(env, student, key)}` };
}
