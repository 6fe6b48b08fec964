import * as z from "zod";
import { gradesAlike } from "../../../shared/quiz/edits/compare.ts";
import { endpoint } from "../../access/endpoint.ts";
import { deliver } from "../../delivery/deliver.ts";
import { Problem } from "../../http/problem.ts";
import { loadQuiz, type Published, questionOf } from "../../records/quizzes.ts";
import { finishRegrade, resumeRegrade, saveRegrades } from "../../records/regrades.ts";
import { versionsSinceRegrade } from "../../records/versions.ts";
import { Marker } from "./marker.ts";
import { regradePage } from "./page.ts";
import { type Regrade, regradeRequestSchema, regradeSchema } from "./schema.ts";
import { stepFor } from "./step.ts";

const MOST_COMPARED = 8;

/** Whether no key but this question's has changed since the last whole regrade. */
async function isOnlyChange(db: D1Database, published: Published, only: string): Promise<boolean> {
  const { quiz } = published;
  const earlier = await versionsSinceRegrade(db, published, MOST_COMPARED + 1);
  const rest = { ...quiz, questions: quiz.questions.filter(({ id }) => id !== only) };
  return earlier.length <= MOST_COMPARED && earlier.every((version) => gradesAlike(version, rest));
}

const overtaken = (): Problem =>
  new Problem(409, "regrade-overtaken", "The quiz changed, or another regrade is running. Regrade again to go on.");

export const regradeEndpoints = [
  endpoint({
    method: "post",
    path: "/api/quizzes/:quiz/regrade",
    who: "instructor",
    summary: "Grade the stored answers against the newest version, keeping the earlier grades",
    body: regradeRequestSchema,
    // Otherwise "?preview=true" would be ignored, and the regrade real.
    query: z.strictObject(
      {
        course: z.string().optional().describe("Only this course's students"),
        activity: z.string().optional().describe("Only this use of the quiz"),
      },
      "Put the options in the JSON body",
    ),
    reply: regradeSchema,
    async handle({ env, db, params, caller, body, now, later }) {
      const { preview = false, question: only, cursor: given, limit = Infinity } = body;
      const published = await loadQuiz(db, params.quiz);
      const { quiz, version } = published;
      if (only !== undefined) questionOf(published, only);
      let cursor = preview ? Number(given ?? 0) : await resumeRegrade(db, published, { caller, only });
      const step = stepFor(env, only !== undefined);
      const marker = await Marker.load(db, published, cursor === 0, step.graded);
      const found: Pick<Regrade, "changes" | "changedAttempts" | "keptAttempts"> = {
        changes: [],
        changedAttempts: 0,
        keptAttempts: 0,
      };

      for (let pages = 0, left = limit; pages < step.pages && left > 0 && !marker.isFull; pages++) {
        const page = await regradePage(db, { quiz, marker, caller, only }, cursor, {
          learners: left,
          attempts: step.attempts,
        });
        if (!page) break;
        if (!preview && !(await saveRegrades(db, published, { caller, only, cursor }, page, now))) throw overtaken();
        found.changes.push(...page.changes);
        found.changedAttempts += page.changedAttempts;
        found.keptAttempts += page.keptAttempts;
        left -= page.learnerCount;
        cursor = page.last;
      }

      const isWhole = preview || only === undefined || (await isOnlyChange(db, published, only));
      const { reached, total } = await finishRegrade(db, published, { caller, only, cursor }, { preview, isWhole });
      const isLight = marker.graded <= step.gradedBeforeSending;
      if (!preview && reached === total && isLight) later(deliver(env));
      return {
        version,
        preview,
        done: reached === total,
        next: reached === total ? null : String(cursor),
        reached,
        total,
        ...found,
      };
    },
  }),
];
