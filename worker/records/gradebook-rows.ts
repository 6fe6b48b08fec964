import type { Quiz } from "../../shared/quiz/schema.ts";
import { overrideOf, total } from "../../shared/quiz/scoring/score.ts";
import { heldIn, isDrawn } from "../../shared/quiz/variants/paper.ts";
import type { Sql } from "../db/sql.ts";
import { isAmong, listLearners, type StoredLearner, shownLearner } from "./learners.ts";
import { loadResults, pointsIn, type Result, resultOf } from "./results.ts";
import type { GradebookRow } from "./shapes/work.ts";
import type { LearnerWork } from "./work.ts";

function rowOf(quiz: Quiz, learner: StoredLearner, result: Result): GradebookRow {
  const points = pointsIn(quiz, result);
  const questions = quiz.questions.map((asked, place) => {
    const [used, overridden] = [result.used(asked.id), overrideOf(result, asked) !== undefined];
    const cell: GradebookRow["questions"][number] = {
      id: asked.id,
      score: points[place] ?? 0,
      attempts: used ?? 0,
      overridden,
    };
    const variant = (asked.variants || asked.retired) && heldIn(learner.paper, asked);
    if (variant) cell.variant = variant;
    if (!overridden && used === undefined && !isDrawn(quiz, learner.paper, asked)) cell.drawn = false;
    return cell;
  });
  return Object.assign(shownLearner(learner), { score: total(points), lastAnswerAt: result.lastAnswerAt, questions });
}

export const gradebookRow = (quiz: Quiz, work: LearnerWork): GradebookRow => rowOf(quiz, work.terms, resultOf(work));

/** In order of id. Anyone who has been erased or merged since they were listed has no row. */
export async function gradebookRowsOf(db: D1Database, quiz: Quiz, listed: StoredLearner[]): Promise<GradebookRow[]> {
  const learners = new Map(listed.map((learner) => [learner.id, learner]));
  const results = await loadResults(db, isAmong([...learners.keys()]), (timing) => [[quiz, timing]]);
  return results.map((result) => rowOf(quiz, learners.get(result.id) as StoredLearner, result));
}

/** Of the learners `l` of this quiz whom `where` picks. */
export const loadGradebookRows = async (db: D1Database, quiz: Quiz, where: Sql): Promise<GradebookRow[]> =>
  gradebookRowsOf(db, quiz, await listLearners(db, where));
