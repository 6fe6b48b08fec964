import type { Finding } from "../../grading/kinds/kind.ts";
import type { Meter } from "../../grading/meter.ts";

/** About a second of work, and some twenty times what 200 questions from the example course take. */
const MOST_STEPS = 200_000_000;

export class Overspent extends Error {}

export const tooMuchWork: Omit<Finding, "path"> = {
  code: "too-much-work",
  message: "Checking the quiz up to here takes more work than the limit allows, so the rest was not checked.",
  mend: "Use simpler formulas, fewer tests or variants, or less Markdown, or split the quiz.",
};

export function newMeter(): Meter {
  let spent = 0;
  return (steps) => {
    spent += steps;
    if (spent > MOST_STEPS) throw new Overspent();
  };
}
