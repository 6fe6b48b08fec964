import { randomId } from "../../access/secrets.ts";
import { batch, sql } from "../../db/sql.ts";
import { type Act, logOfCourse } from "../changes.ts";
import { courseFull, placeInCourse } from "../open-rooms.ts";
import { listStudents, type Student, seatStudents } from "./students.ts";

/** Thirty-two signs, without those that are misread from the back of a hall as one of these. */
const SIGNS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

const grouped = (code: string): string => `${code.slice(0, 4)}-${code.slice(4)}`;

export const newCode = (): string =>
  grouped([...crypto.getRandomValues(new Uint8Array(8))].map((byte) => SIGNS[byte % SIGNS.length]).join(""));

function codeIn(typed: string): string {
  const signs = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^\dA-Z]/g, "");
  return grouped(signs.replaceAll("O", "0").replace(/[IL]/g, "1"));
}

/** Null closes the course to newcomers. */
export async function setCode(db: D1Database, course: string, code: string | null, act: Act): Promise<void> {
  await batch(db, [
    sql`UPDATE courses SET code = ${code} WHERE id = ${course}`,
    logOfCourse(course, act, code === null ? "code-closed" : "code-issued", {}),
  ]);
}

/** Always a new student, whatever the name and id. Undefined if no running course has this code. */
export async function joinCourse(
  db: D1Database,
  { code, name, externalId }: { code: string; name: string; externalId?: string },
  now: number,
): Promise<(Student & { key: string }) | undefined> {
  const [key, at] = [randomId(9), new Date(now).toISOString()];
  const isOpen = sql`code = ${codeIn(code)} AND NOT archived`;
  const course = sql`(SELECT id FROM courses WHERE ${isOpen})`;
  const isNew = sql`s.id = (SELECT max(id) FROM students) AND s.key = ${key}`;
  const [[found], , [joined]] = await batch<[unknown, unknown, { id: number }, unknown, unknown]>(db, [
    sql`SELECT 1 FROM courses WHERE ${isOpen}`,
    placeInCourse(isOpen),
    sql`INSERT INTO students (course, source, claimed_id, name, key, created_at)
      SELECT id, 'code', ${externalId || null}, ${name}, ${key}, ${at} FROM courses WHERE ${isOpen} AND changes() > 0 RETURNING id`,
    seatStudents(course, now, isNew),
    sql`INSERT INTO changes (course, at, who, action, student, detail)
      SELECT course, ${at}, 'The student', 'joined', id, '{}' FROM students s WHERE ${isNew}`,
  ]);
  if (found && !joined) throw courseFull("students");
  const [student] = joined ? await listStudents(db, sql`s.id = ${joined.id}`) : [];
  return student && { ...student, key };
}
