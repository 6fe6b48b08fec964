import { all, batch, type Sql, sql } from "../db/sql.ts";
import { Problem } from "../http/problem.ts";
import { OWNER_WAIT_SECONDS } from "../http/quota.ts";
import { type Act, logOfCourse } from "./changes.ts";
import type { Marked } from "./shapes/grade.ts";
import type { CourseRoom } from "./shapes/room.ts";

/**
 * Anyone can join an open quiz, or a course whose code they have, so what they may store is set aside beforehand, a
 * share at a time. An answer then only compares its learner's work with their share, and writes nothing more. A course's
 * shares are small, since each student leaves one part-used in every quiz.
 */
const shares = { quiz: 30_000, course: 8000 };

/** In bytes. Newcomers and heavy users stop at `newcomers`, which leaves the rest for a class that is at work. */
export const roomLimits = {
  quiz: { newcomers: 120e6, everyone: 160e6 },
  site: { newcomers: 240e6, everyone: 300e6 },
  course: { newcomers: 320e6, everyone: 360e6 },
};

type Who = keyof typeof roomLimits.quiz;

/** A student who never answers still lengthens every list of the course. */
const MOST_JOINS = 2000;

/** Past this many bytes in one quiz a learner is a heavy user. */
const MODEST = 150_000;

/** An attempt's other columns, and its place in the index. */
const OVERHEAD = 120;

/** What the attempt or submission `row` takes of a share. Its sender chooses its key, which the index repeats. */
export const costOf = (row: Sql): Sql =>
  sql`octet_length(${row}.answer) + octet_length(${row}.grade) + 2 * octet_length(${row}.key) + ${OVERHEAD}`;

/** The bytes that the learner `l` may fill, or NULL for someone whom an instructor, LMS or integration vouches for. */
export const shareOf = sql`iif(l.student IS NULL,
  iif(l.source = 'open' OR (l.source = 'lti' AND l.external_id IS NULL), coalesce(l.room, ${shares.quiz}), NULL),
  (SELECT coalesce(l.room, 0) FROM students WHERE id = l.student AND source = 'code' AND lms_user IS NULL))`;

/** It passes once somebody has made room, so a page keeps its answer. */
const full = (code: string, detail: string): Problem =>
  new Problem(503, code, detail, { retryAfter: OWNER_WAIT_SECONDS });

const quizFull = (what: "newcomers" | "answers"): Problem =>
  full(
    "quiz-full",
    `This open quiz has no room for more ${what}. Tell your instructor: the site's owner can make room on its Status page.`,
  );

export const courseFull = (what: "students" | "answers from those"): Problem =>
  full(
    "course-full",
    `This course has no room for more ${what} who join with its code. Tell your instructor, who can make room under Students.`,
  );

function takeOfQuiz(quiz: string, bytes: Sql, who: Who): Sql {
  return sql`INSERT INTO open_rooms (quiz, taken) SELECT ${quiz}, wanted FROM (SELECT ${bytes} AS wanted)
    WHERE (SELECT total(taken) + wanted <= ${roomLimits.site[who]}
      AND total(iif(quiz = ${quiz}, taken, 0)) + wanted <= ${roomLimits.quiz[who]} FROM open_rooms)
    ON CONFLICT DO UPDATE SET taken = taken + excluded.taken RETURNING taken`;
}

/** Each course has a limit of its own, so that no stranger elsewhere can stop a class. */
const takeOfCourse = (student: number, bytes: Sql, who: Who): Sql =>
  sql`UPDATE courses SET taken = taken + ${bytes}
    WHERE id = (SELECT course FROM students WHERE id = ${student}) AND taken + ${bytes} <= ${roomLimits.course[who]} RETURNING taken`;

/** Sets aside a newcomer's share, or refuses them. */
export async function takePlace(db: D1Database, quiz: string): Promise<void> {
  if ((await all(db, takeOfQuiz(quiz, sql`${shares.quiz}`, "newcomers"))).length === 0) throw quizFull("newcomers");
}

/** Counts a newcomer to the course that `where` picks. If it is full, no row changes. */
export const placeInCourse = (where: Sql): Sql =>
  sql`UPDATE courses SET joins = joins + 1, taken = taken + ${shares.course}
    WHERE ${where} AND joins < ${MOST_JOINS} AND taken + ${shares.course} <= ${roomLimits.course.newcomers}`;

export interface Sharer {
  id: number;
  student: number | null;
  share: number | null;
  /** The cost of their attempts. */
  spent: number;
}

/** Raises a learner's share if this answer needs that, or refuses it. */
export async function widenShare(
  db: D1Database,
  quiz: string,
  { id, student, share, spent }: Sharer,
  { answer, key, grade }: { answer: string; key: string } & Marked,
): Promise<void> {
  if (share === null) return;
  const needed = spent + new TextEncoder().encode(answer + JSON.stringify(grade) + key + key).length + OVERHEAD;
  if (needed <= share) return;
  const room = needed + shares[student === null ? "quiz" : "course"];
  const more = sql`coalesce((SELECT max(0, ${room} - ${shareOf}) FROM learners l WHERE id = ${id}), 0)`;
  const who = needed > MODEST ? "newcomers" : "everyone";
  const [taken] = await batch<[unknown, unknown]>(db, [
    student === null ? takeOfQuiz(quiz, more, who) : takeOfCourse(student, more, who),
    sql`UPDATE learners SET room = max(${room}, coalesce(room, 0)) WHERE id = ${id} AND changes() > 0`,
  ]);
  if (taken.length === 0) throw student === null ? quizFull("answers") : courseFull("answers from those");
}

/** The fullest first. */
export const listRooms = (db: D1Database): Promise<{ quiz: string; title: string; bytes: number }[]> =>
  all(
    db,
    sql`SELECT quiz, summary ->> 'title' AS title, taken AS bytes FROM open_rooms JOIN quizzes ON id = quiz ORDER BY taken DESC`,
  );

/** Of one course, or else of those that have any use, the fullest first. */
export async function listCourseRooms(
  db: D1Database,
  course?: string,
): Promise<({ id: string; title: string } & CourseRoom)[]> {
  const rows = await all<{ id: string; title: string; joins: number; taken: number }>(
    db,
    sql`SELECT id, title, joins, taken FROM courses WHERE ${course === undefined ? sql`taken > 0 AND NOT archived` : sql`id = ${course}`}
      ORDER BY max(1.0 * joins / ${MOST_JOINS}, 1.0 * taken / ${roomLimits.course.newcomers}) DESC`,
  );
  return rows.map(({ id, title, joins, taken }) => ({
    id,
    title,
    joins: { used: joins, limit: MOST_JOINS },
    bytes: { used: taken, limit: roomLimits.course.newcomers },
  }));
}

/** Starts the quiz's count again. Nobody's work or share changes. */
export async function makeRoom(db: D1Database, quiz: string): Promise<void> {
  await all(db, sql`DELETE FROM open_rooms WHERE quiz = ${quiz}`);
}

export async function makeRoomInCourse(db: D1Database, course: string, act: Act): Promise<void> {
  await batch(db, [
    sql`UPDATE courses SET joins = 0, taken = 0 WHERE id = ${course}`,
    logOfCourse(course, act, "room-made", {}),
  ]);
}
