import type * as z from "zod";
import type { Quiz } from "../../../shared/quiz/schema.ts";
import { reopenedSolutions } from "../../../shared/quiz/scoring/seen-solutions.ts";
import { someOf } from "../../../shared/wording.ts";
import { countAttempts } from "../../records/attempts.ts";
import type { StoredLearner } from "../../records/learners.ts";
import type { learnerSchema } from "./schema.ts";

export async function extensionWarnings(
  db: D1Database,
  quiz: Quiz,
  before: StoredLearner,
  after: StoredLearner,
  now: number,
): Promise<z.output<typeof learnerSchema>["warnings"]> {
  const used = new Map((await countAttempts(db, after.id)).map(({ question, count }) => [question, count]));
  const ids = reopenedSolutions({ quiz, terms: before }, { quiz, terms: after }, (id) => used.get(id), now);
  if (ids.length === 0) return [];
  const message = `${after.name} may have seen the solution to ${someOf(ids.map((id) => `"${id}"`))}, and could copy it into another attempt.`;
  return [{ code: "solution-seen", message }];
}
