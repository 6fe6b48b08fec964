// Checking a long quiz, and generating its variants, takes more processor time than a request has on the free plan.
// /teach and the command have done both before they publish, so they send the result with the file.
import manifest from "../../package.json" with { type: "json" };
import { utf8Length } from "./encodings/decode.ts";
import { quizLimits } from "./limits.ts";
import type { Quiz, Variant } from "./schema.ts";

/** By the id of their question. */
export type GeneratedVariants = Record<string, Variant[]>;

/** A check counts only where the same version of Tollens will grade. */
export const checkerVersion = manifest.version;

const valuesIn = (json: unknown): number =>
  Object.values(typeof json === "object" && json ? json : {}).reduce((sum: number, inner) => sum + valuesIn(inner), 1);

/** How to publish a file that was read as `quiz`: what to add to the quiz's address, and the body. */
export function publishingRequest(quiz: Quiz, text: string): { ending: "" | "/checked"; body: string } {
  const generated = quiz.questions.flatMap(({ id, generate, variants }) => (generate ? [[id, variants]] : []));
  const message = { checker: checkerVersion, text, generated: Object.fromEntries(generated) };
  const body = JSON.stringify(message);
  const fits = utf8Length(body) <= quizLimits.bytes && valuesIn(message) <= quizLimits.values;
  return fits ? { ending: "/checked", body } : { ending: "", body: text };
}
