import type { Quiz } from "../../shared/quiz/schema.ts";
import type { Mark } from "../../shared/quiz/scoring/score.ts";
import type { Instructor } from "../access/caller.ts";
import { all, batch, first, type Sql, sql, tablesOf } from "../db/sql.ts";
import { storedSize } from "./attempts.ts";
import { logOfEach } from "./changes.ts";
import { isAmong } from "./learners.ts";
import { queueScores } from "./outbox.ts";
import type { Published } from "./quizzes.ts";
import type { Marked } from "./shapes/grade.ts";
import { activitiesOf, coursesOf, visibleTo } from "./visibility.ts";
import { type LearnerWork, loadWork } from "./work.ts";

/** Whose answers are regraded, and to which questions. */
export interface Reach {
  caller: Instructor;
  /** The id of the one question. */
  only: string | undefined;
}

interface Place extends Reach {
  cursor: number;
}

/** Regrades of different reach do not share their place. */
function nameOf({ caller, only }: Reach): string | undefined {
  const courses = coursesOf(caller);
  return courses ? JSON.stringify([courses, caller.activity, only]) : only;
}

const isAt = ({ quiz, version }: Published, place: Place): Sql =>
  sql`id = ${quiz.id} AND version = ${version} AND regrade_question IS ${nameOf(place)} AND regrade_cursor = ${place.cursor}`;

/** Where an unfinished regrade stopped, or 0. */
export async function resumeRegrade(db: D1Database, { quiz }: Published, reach: Reach): Promise<number> {
  const name = nameOf(reach);
  const place = await first<{ cursor: number }>(
    db,
    sql`UPDATE quizzes SET regrade_cursor = iif(regrade_question IS ${name}, regrade_cursor, 0), regrade_question = ${name}
      WHERE id = ${quiz.id} RETURNING regrade_cursor AS cursor`,
  );
  return place?.cursor ?? 0;
}

/** An attempt with its newest grade. */
export interface StoredMark extends Mark {
  id: number;
  learner: number;
  variant: string;
  version: number;
  counted: number;
  answer: string;
  verdict: string;
  meaning: string | null;
  grade: string;
}

export interface RegradePageSize {
  learners: number;
  /** A page ends with the learner who takes it past this many. A long one counts for each 2,000 bytes. */
  attempts: number;
}

/** The next learners' work, and every attempt behind it in the order of sending. */
export async function loadForRegrade(
  db: D1Database,
  quiz: Quiz,
  caller: Instructor,
  from: number,
  most: RegradePageSize,
): Promise<{ work: LearnerWork[]; stored: StoredMark[] }> {
  const size = Math.min(most.learners, 500, Math.ceil(most.attempts / quiz.questions.length));
  const work = await loadWork(
    db,
    sql`l.id IN (SELECT id FROM (
        SELECT id, sum(size) OVER (ORDER BY id) - size AS start FROM (
          SELECT id, (SELECT total(1 + (${storedSize}) / 2000) FROM attempts a WHERE learner = l.id) AS size
          FROM learners l WHERE ${visibleTo(caller, quiz.id)} AND id > ${from} ORDER BY id LIMIT ${size}))
      WHERE start < ${most.attempts}) ORDER BY l.id`,
  );
  if (work.length === 0) return { work, stored: [] };
  const stored = await all<StoredMark>(
    db,
    sql`SELECT m.id, learner, question, variant, version, counted, answer, at, penalty, verdict, score, meaning, grade
      FROM learners l JOIN marks m ON m.learner = l.id WHERE ${isAmong(work.map(({ terms }) => terms.id))}
      ORDER BY m.id`,
  );
  return { work, stored };
}

export interface NewGrade extends Marked {
  attempts: number[];
}

interface Regraded {
  grades: readonly NewGrade[];
  /** The learners whose scores change. */
  changes: readonly { id: number; before: number; after: number }[];
  /** The id of the last learner reached. */
  last: number;
}

/**
 * The grades, the outbox rows and the new place are one transaction, so an interrupted regrade resumes.
 * False if the quiz or the place is no longer as it was.
 */
export async function saveRegrades(
  db: D1Database,
  published: Published,
  from: Place,
  { grades, changes, last }: Regraded,
  now: number,
): Promise<boolean> {
  const isOurTurn = sql`EXISTS (SELECT 1 FROM quizzes WHERE ${isAt(published, from)})`;
  const rows = grades.map((one) => ({ ...one, verdict: one.grade.verdict, score: one.grade.score }));
  const results = await batch<unknown[]>(db, [
    ...tablesOf(rows, ["verdict", "score", "meaning", "grade", "attempts"]).map(
      (table) => sql`INSERT INTO regrades (attempt, version, at, verdict, score, meaning, grade)
        WITH g AS MATERIALIZED ${table}
        SELECT a.id, ${published.version}, ${new Date(now).toISOString()}, g.verdict, g.score, g.meaning, g.grade
        FROM g, json_each(g.attempts) ids CROSS JOIN attempts a ON a.id = ids.value WHERE ${isOurTurn}`,
    ),
    ...tablesOf(
      changes.map(({ id, before, after }) => ({ id, detail: { before, after } })),
      ["id", "detail"],
    ).map((table) => logOfEach(table, isOurTurn, { caller: from.caller, now }, "regrade")),
    queueScores(isAmong(changes.map(({ id }) => id)), now),
    sql`UPDATE quizzes SET regrade_cursor = ${last} WHERE ${isAt(published, from)} RETURNING id`,
  ]);
  return Boolean(results.at(-1)?.length);
}

/** Counts the learners reached. If that is all of them, a real regrade ends, and a whole one leaves none due. */
export async function finishRegrade(
  db: D1Database,
  published: Published,
  place: Place,
  { preview, isWhole }: { preview: boolean; isWhole: boolean },
): Promise<{ reached: number; total: number }> {
  const { quiz, version } = published;
  const [own, courses] = [visibleTo(place.caller, quiz.id), coursesOf(place.caller)];
  const isDone = sql`${!preview} AND ${isAt(published, place)}
    AND NOT EXISTS (SELECT 1 FROM learners l WHERE ${own} AND l.id > ${place.cursor})`;
  const [[count]] = await batch<[{ reached: number; total: number }, unknown, unknown]>(db, [
    sql`SELECT count(*) FILTER (WHERE id <= ${place.cursor}) AS reached, count(*) AS total FROM learners l WHERE ${own}`,
    sql`UPDATE activities SET regraded_version = ${version}
      WHERE ${isWhole} AND id IN (${activitiesOf(place.caller, quiz.id)}) AND EXISTS (SELECT 1 FROM quizzes WHERE ${isDone})`,
    sql`UPDATE quizzes SET regrade_cursor = 0, regraded_version = iif(${isWhole && !courses}, version, regraded_version) WHERE ${isDone}`,
  ]);
  return count ?? { reached: 0, total: 0 };
}
