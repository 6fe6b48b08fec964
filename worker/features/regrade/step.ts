import { type Env, isOnFreePlan } from "../../env.ts";

/** How much one request of a regrade does. It always finishes the learner that it has begun. */
export interface Step {
  pages: number;
  /** A page ends with the learner who takes it past this many attempts. */
  attempts: number;
  /** Answers graded that the regrade had not met. */
  graded: number;
  /** With more graded than this in the last step, sending the scores is left to the sweep. */
  gradedBeforeSending: number;
}

/** Three queries a page, with room left in D1's 50 for the outbox. */
const LONG: Step = { pages: 11, attempts: 4000, graded: 20_000, gradedBeforeSending: Infinity };

/** What fits 10 ms of CPU. A regrade of one question grades few answers, but reads them all. */
export const stepFor = (env: Env, isOneQuestion: boolean): Step =>
  isOnFreePlan(env) ? { pages: 1, attempts: isOneQuestion ? 160 : 100, graded: 20, gradedBeforeSending: 10 } : LONG;
