import type { Quiz } from "../../shared/quiz/schema.ts";
import type { Attempt as OwnAttempt } from "../../shared/quiz/scoring/progress.ts";
import type { Mark, Work } from "../../shared/quiz/scoring/score.ts";
import { all, batch, type Sql, sql } from "../db/sql.ts";
import { withCourseTerms } from "./course-terms.ts";
import { lateRuleJson } from "./late-rules.ts";
import { learnerColumns, type StoredLearner } from "./learners.ts";
import { overridesJson } from "./overrides.ts";

/**
 * A learner's attempts at a question that have one score, and are all under the late rule or all after it. `at` is the
 * earliest, which is the least late.
 */
interface Tally extends Mark {
  count: number;
  last: string;
}

export type LearnerWork = Work<Tally> & { terms: StoredLearner };

export type Rulings = Pick<Work, "overrides" | "lateRule">;

/** What bears on the score of the learner `l` besides their attempts and terms: the JSON of `Rulings`. */
export const rulingsJson = sql`json_object('overrides', json(${overridesJson}), 'lateRule', json(${lateRuleJson}))`;

/** What scores derive from, for the learners `l` whom `where` picks. One query, however many they are. */
export async function loadWork(db: D1Database, where: Sql): Promise<LearnerWork[]> {
  const rows = await all<StoredLearner & { tallies: string; rulings: string }>(
    db,
    sql`SELECT ${learnerColumns}, ${rulingsJson} AS rulings, (
        SELECT json_group_array(json_object('question', question, 'score', score, 'at', at, 'version', version,
          'penalty', penalty, 'last', last, 'count', count))
        FROM (SELECT question, score, penalty, min(at) AS at, min(version) AS version, max(at) AS last, sum(counted) AS count
          FROM marks WHERE learner = l.id AND (counted OR score > 0)
          GROUP BY question, score, penalty, version > (SELECT version FROM late_rules WHERE quiz = l.quiz),
            at > (SELECT late_rule ->> 'ended' FROM activities WHERE id = l.activity))) AS tallies
      FROM learners l WHERE ${where}`,
  );
  return rows.map(({ tallies, rulings, ...terms }) => ({
    terms: withCourseTerms(terms),
    attempts: JSON.parse(tallies),
    ...(JSON.parse(rulings) as Rulings),
  }));
}

/** Learners times questions in one query, which bounds its memory. */
const PAGE_CELLS = 40_000;

/** How many learners' work to load at once. */
export const pageSize = (quiz: Quiz, cells = PAGE_CELLS): number => Math.ceil(cells / (quiz.questions.length + 10));

/** The attempts of the one learner `l` in full, oldest first. */
export async function loadHistory(db: D1Database, learner: Sql): Promise<Omit<Work<OwnAttempt>, "terms">> {
  type Row = Omit<OwnAttempt, "grade" | "counted"> & { grade: string; counted: number };
  const [attempts, [own]] = await batch<[Row, { rulings: string }]>(db, [
    sql`SELECT question, variant, answer, at, version, penalty, counted, score, grade FROM marks
      WHERE learner = (SELECT l.id FROM learners l WHERE ${learner}) AND (counted OR score > 0) ORDER BY id`,
    sql`SELECT ${rulingsJson} AS rulings FROM learners l WHERE ${learner}`,
  ]);
  return {
    attempts: attempts.map((row) => ({ ...row, counted: row.counted === 1, grade: JSON.parse(row.grade) })),
    ...(own ? (JSON.parse(own.rulings) as Rulings) : { overrides: [] }),
  };
}
