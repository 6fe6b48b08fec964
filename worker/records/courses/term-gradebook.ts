import type { Quiz } from "../../../shared/quiz/schema.ts";
import { dueTime, underLms } from "../../../shared/quiz/scoring/rules.ts";
import { maximumOf } from "../../../shared/quiz/scoring/score.ts";
import { type TermMark, termResult } from "../../../shared/quiz/scoring/term.ts";
import type { Instructor } from "../../access/caller.ts";
import { batch, every, listOf, sql } from "../../db/sql.ts";
import { type Act, logOfLearners } from "../changes.ts";
import { isFirstUse } from "../first-use.ts";
import { isLearner } from "../learners.ts";
import { findQuizzes } from "../quizzes.ts";
import { loadResults, type Result, scoreIn } from "../results.ts";
import type { TermQuiz, TermRow } from "../shapes/term.ts";
import { visibleStudents } from "../visibility.ts";
import { pageSize } from "../work.ts";
import { type Course, loadCourse } from "./courses.ts";
import { listStudents, type Student } from "./students.ts";

interface Column {
  activity: number;
  quiz: Quiz;
  shown: TermQuiz;
}

/** A course, with a column for each activity on its list. */
export interface Term {
  course: Course;
  columns: Column[];
}

export async function loadTerm(db: D1Database, id: string): Promise<Term> {
  const course = await loadCourse(db, id);
  const published = await findQuizzes(
    db,
    course.activities.map(({ quiz }) => quiz),
  );
  const columns = course.activities.flatMap(({ id: activity, quiz: name, weight, dates, lms }): Column[] => {
    const quiz = published.get(name)?.quiz;
    if (!quiz) return [];
    const { opens = null, due = null } = lms?.dates ? underLms(dates ?? quiz, lms.dates) : (dates ?? quiz);
    const key = isFirstUse({ id: activity, quiz: name }, course.activities) ? name : `${name}:${activity}`;
    const names = { key, quiz: name, activity: lms?.id, title: lms?.title || quiz.title };
    const shown = { ...names, maximum: maximumOf(quiz), weight: weight ?? 1, opens, due };
    return [{ activity, quiz, shown }];
  });
  return { course, columns };
}

/** How many students' work to load at once. */
export const studentsAtOnce = ({ columns }: Term, cells?: number): number =>
  Math.ceil(1 / columns.reduce((share, { quiz }) => share + 1 / pageSize(quiz, cells), 0));

/** The next students whom the caller may see. */
export function pageOfStudents(
  db: D1Database,
  caller: Instructor,
  { after, limit, only }: { after: number; limit: number; only?: number },
): Promise<Student[]> {
  const where = every(visibleStudents(caller), only === undefined ? sql`s.id > ${after}` : sql`s.id = ${only}`);
  return listStudents(db, sql`s.id IN (SELECT s.id FROM students s WHERE ${where} ORDER BY s.id LIMIT ${limit})`);
}

type Entry = TermMark & Omit<TermRow["marks"][string], "dropped"> & { key: string; countsSoFar: boolean };

function entryOf({ quiz, shown }: Column, work: Result | undefined, now: number): Entry {
  const due = work ? dueTime(quiz, work.terms) : shown.due ? Date.parse(shown.due) : Infinity;
  const isMarked = work !== undefined && (work.lastAnswerAt !== null || work.overrides.length > 0);
  const excused = work?.excused ?? false;
  return {
    key: shown.key,
    learner: work?.id ?? null,
    score: isMarked ? scoreIn(quiz, work) : 0,
    maximum: shown.maximum,
    weight: shown.weight,
    excused,
    state: excused ? "excused" : isMarked ? "marked" : now > due ? "missed" : "waiting",
    countsSoFar: due === Infinity ? isMarked : now > due,
  };
}

/** At most two queries, however many students and quizzes there are. */
export async function termRows(
  db: D1Database,
  { course, columns }: Term,
  students: readonly Student[],
  now: number,
): Promise<TermRow[]> {
  const where = sql`l.student IN ${listOf(students.map(({ id }) => id))}
    AND +l.activity IN ${listOf(columns.map(({ activity }) => activity))}`;
  const loaded = await loadResults(db, where, (timing, activity) =>
    columns.filter((column) => column.activity === activity).map(({ quiz }) => [quiz, timing]),
  );
  const byStudent = Map.groupBy(loaded, ({ student }) => student);
  return students.map(({ id, name, externalId, email, section, leftAt }) => {
    const own = byStudent.get(id) ?? [];
    const entries = columns.map((column) =>
      entryOf(
        column,
        own.find(({ activity }) => activity === column.activity),
        now,
      ),
    );
    const { percent, dropped } = termResult(entries, course.dropLowest);
    const [scores, marks]: [TermRow["scores"], TermRow["marks"]] = [{}, {}];
    for (const entry of entries) {
      scores[entry.key] = entry.score;
      marks[entry.key] = { learner: entry.learner, state: entry.state, dropped: dropped.includes(entry) };
    }
    const soFar = termResult(
      entries.filter(({ countsSoFar }) => countsSoFar),
      course.dropLowest,
    ).percent;
    return { id, name, externalId, email, section, leftAt: leftAt ?? undefined, scores, marks, percent, soFar };
  });
}

/** Leaves room for a request's other queries within its 50. */
const MOST_PAGES = 20;

/** Of every student whom the caller may see. */
export async function allTermRows(db: D1Database, term: Term, caller: Instructor, now: number): Promise<TermRow[]> {
  const students = await listStudents(db, visibleStudents(caller));
  const size = Math.max(studentsAtOnce(term), Math.ceil(students.length / MOST_PAGES));
  const rows: TermRow[] = [];
  for (let from = 0; from < students.length; from += size)
    rows.push(...(await termRows(db, term, students.slice(from, from + size), now)));
  return rows;
}

/** The work and its score stay as they are. Saying the same again is not logged. */
export async function setExcused(
  db: D1Database,
  learner: number,
  { excused, reason }: { excused: boolean; reason?: string },
  act: Act,
): Promise<void> {
  const isChanged = sql`${isLearner(learner)} AND l.excused <> ${excused}`;
  await batch(db, [
    logOfLearners(isChanged, act, excused ? "excused" : "unexcused", { reason }),
    sql`UPDATE learners AS l SET excused = ${excused} WHERE ${isChanged}`,
  ]);
}
