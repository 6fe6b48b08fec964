// A whole class's work is more than a request has time to read. But until an answer is late, only the best score at each
// question bears on a mark, and most of a class shares its terms. So that is all that is read of most learners.
import type { Quiz } from "../../shared/quiz/schema.ts";
import { latePeriod, pointsFrom, type Shares, sharesOf, type Timing, total } from "../../shared/quiz/scoring/score.ts";
import { all, type Sql, sql } from "../db/sql.ts";
import { type StoredTerms, timingColumns, withCourseTerms } from "./course-terms.ts";
import { isAmong } from "./learners.ts";
import { type LearnerWork, loadWork, type Rulings, rulingsJson } from "./work.ts";

/** What a gradebook needs of a learner's work. */
export interface Result extends Timing, Rulings {
  id: number;
  name: string;
  student: number | null;
  activity: number | null;
  excused: boolean;
  lastAnswerAt: string | null;
  /** How many attempts they have used at a question. Undefined if they have not answered it. */
  used: (question: string) => number | undefined;
  sharesUnder: (quiz: Quiz, timing: Timing) => Shares;
}

export const pointsIn = (quiz: Quiz, result: Result, timing: Timing = result): number[] =>
  pointsFrom(quiz, result, result.sharesUnder(quiz, timing));

export const scoreIn = (quiz: Quiz, result: Result, timing?: Timing): number => total(pointsIn(quiz, result, timing));

export function resultOf({ terms, attempts, overrides, lateRule }: LearnerWork): Result {
  const { id, name, student, activity, excused } = terms;
  const used = new Map<string, number>();
  let lastAnswerAt: string | null = null;
  for (const { question, count, last } of attempts) {
    used.set(question, (used.get(question) ?? 0) + count);
    if (last > (lastAnswerAt ?? "")) lastAnswerAt = last;
  }
  return {
    id,
    name,
    student,
    activity,
    excused: excused === 1,
    terms,
    overrides,
    lateRule,
    lastAnswerAt,
    used: (question) => used.get(question),
    sharesUnder: (quiz, timing) => sharesOf(quiz, timing, attempts),
  };
}

/** Of the learner `l`. An answer that was carried over has its own penalty, and so may be late whenever it was sent. */
const bestsJson = sql`(
  SELECT json_array(group_concat(question, ' '), json_group_array(score), json_group_array(count), max(last), max(isCarried))
  FROM (SELECT question, max(score) AS score, sum(counted) AS count, max(at) AS last, coalesce(max(penalty), 0) > 0 AS isCarried
    FROM marks WHERE learner = l.id AND (counted OR score > 0) GROUP BY question))`;

type Bests = [questions: string | null, scores: number[], counts: number[], last: string | null, isCarried: number];
type Member = [id: number, name: string, student: number | null, excused: number, bests: Bests];
/** Learners with the same terms and rulings. */
type Group = StoredTerms & { activity: number | null; rulings: string; members: string };

/** Keeps a group within D1's 2 MB for a value. */
const LARGEST_GROUP = sql`64`;

const loadGroups = (db: D1Database, where: Sql): Promise<Group[]> =>
  all(
    db,
    sql`SELECT activity, due, extraAttempts, courseJson, startedAt, addedMinutes, reopenedUntil, mostTimeJson, rulings,
        '[' || group_concat(member) || ']' AS members
      FROM (SELECT l.activity, ${timingColumns}, ${rulingsJson} AS rulings, coalesce(l.student, l.id) AS place,
          json_array(l.id, l.name, l.student, l.excused, json(${bestsJson})) AS member FROM learners l WHERE ${where})
      GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, place / ${LARGEST_GROUP}`,
  );

/** The quizzes and timings that a learner's result will be scored by. */
type RulesFor = (timing: Timing, activity: number | null) => (readonly [Quiz, Timing])[];

/** Of the learners `l` whom `where` picks, in order of id, in at most two queries. */
export async function loadResults(db: D1Database, where: Sql, rulesFor: RulesFor): Promise<Result[]> {
  const [results, late]: [Result[], number[]] = [[], []];
  const placesIn = new Map<string | null, Map<string, number>>();
  for (const { activity, rulings, members, ...stored } of await loadGroups(db, where)) {
    const [terms, { overrides, lateRule }] = [withCourseTerms(stored), JSON.parse(rulings) as Rulings];
    const periods = rulesFor({ terms, lateRule }, activity).map((rules) => latePeriod(...rules));
    const onTimeUntil = Math.min(...periods.map((period) => period?.after ?? Infinity));
    for (const [id, name, student, excused, bests] of JSON.parse(members) as Member[]) {
      const [questions, scores, counts, lastAnswerAt, isCarried] = bests;
      if (isCarried || (lastAnswerAt && Date.parse(lastAnswerAt) > onTimeUntil)) {
        late.push(id);
        continue;
      }
      const places = placesIn.get(questions) ?? new Map(questions?.split(" ").map((one, place) => [one, place]));
      placesIn.set(questions, places);
      const of = (cells: number[], question: string): number | undefined => cells[places.get(question) ?? cells.length];
      results.push({
        id,
        name,
        student,
        activity,
        excused: excused === 1,
        terms,
        overrides,
        lateRule,
        lastAnswerAt,
        used: (question) => of(counts, question),
        sharesUnder: () => (question) => of(scores, question) ?? 0,
      });
    }
  }
  const others = late.length > 0 ? await loadWork(db, isAmong(late)) : [];
  return [...results, ...others.map(resultOf)].sort((a, b) => a.id - b.id);
}
