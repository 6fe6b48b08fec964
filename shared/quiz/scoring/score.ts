import type { Question, Quiz } from "../schema.ts";
import { poolOf } from "../variants/variants.ts";
import { datesOf, dueTime, graceOf, type Terms } from "./rules.ts";

/** An attempt, as far as the score depends on it. */
export interface Mark {
  question: string;
  /** From 0 to 1, before any late penalty. */
  score: number;
  at: string;
  /** Of the quiz, when the answer was sent. */
  version?: number;
  /** What another course's dates made of it, if it was carried over. Only an extension changes that. */
  penalty?: number | null;
}

export interface Override {
  question: string;
  points: number;
  /** What the question was worth when the points were given. Default: what it is worth now. */
  outOf?: number | null;
  reason: string;
}

/** The terms for late answers in the newest version of a quiz that took them, or the last that a course had. */
export interface LateRule {
  version?: number;
  /** When the course stopped taking them. */
  ended?: string;
  due: string;
  penalty: number;
}

/** Everything that a learner's score derives from. */
export interface Work<Attempt extends Mark = Mark> {
  terms: Terms;
  attempts: readonly Attempt[];
  overrides: readonly Override[];
  lateRule?: LateRule | null;
}

export type Timing = Pick<Work, "terms" | "lateRule">;

/** Keeps 0.1 + 0.2 from showing, or from counting as a changed score. */
const rounded = (points: number): number => Math.round(points * 10_000) / 10_000;

export const total = (points: readonly number[]): number => rounded(points.reduce((sum, part) => sum + part, 0));
export const pointsOf = (question: Question): number => question.points ?? 1;

/** The questions that do not count, because only the best of those drawn from a pool do. */
function surplusOf(quiz: Quiz, worth: (question: Question) => number): Set<Question> {
  return new Set(
    poolOf(quiz)
      .sort((a, b) => worth(b) - worth(a))
      .slice(quiz.draw),
  );
}

export function maximumOf(quiz: Quiz): number {
  const surplus = surplusOf(quiz, pointsOf);
  return total(quiz.questions.filter((question) => !surplus.has(question)).map(pointsOf));
}

/** Full marks are never rounded, so that a perfect paper adds up as the maximum does. */
const within = (points: number, most: number): number => (points >= most ? most : Math.min(rounded(points), most));

/** What a share of a question, from 0 to 1, is worth. */
export const pointsFor = (question: Question, share: number): number =>
  within(share * pointsOf(question), pointsOf(question));

/** An override's points, as the same share of what the question is worth now. */
export function pointsGiven(question: Question, { points, outOf }: Override): number {
  return outOf && outOf !== pointsOf(question) ? pointsFor(question, points / outOf) : points;
}

/** Answers are late if sent after `after`, in milliseconds, and by any `version` and `ended`. */
export type LatePeriod = Omit<LateRule, "due"> & { after: number };

/** Undefined if no answer is late. Deleting `late` ends late answers, and forgives none that were taken. */
export function latePeriod(quiz: Quiz, { terms, lateRule }: Timing): LatePeriod | undefined {
  const after = dueTime(quiz, terms) + graceOf(quiz);
  if (after === Infinity) return undefined;
  const { late } = datesOf(quiz, terms);
  if (late) return { after, penalty: late.penalty };
  // An LMS that now closes at the due date forgives none of the late answers that it let in.
  const { lms, dates } = terms.course ?? {};
  const own = dates ?? quiz;
  if (lms && own.late)
    return { after: Math.max(after, Date.parse(lms.due ?? own.due ?? "") || 0), penalty: own.late.penalty };
  return lateRule ? { ...lateRule, after: Math.max(after, Date.parse(lateRule.due)) } : undefined;
}

/** Undefined if the attempt is not late. */
function penaltyOn(period: LatePeriod | undefined, terms: Terms, attempt: Mark): number | undefined {
  const { at, version = Infinity, penalty } = attempt;
  if (typeof penalty === "number") {
    const isExtended = Date.parse(at) <= Date.parse(terms.due ?? "");
    return penalty === 0 || isExtended ? undefined : penalty;
  }
  if (!period || !(Date.parse(at) > period.after)) return undefined;
  const wasInForce = version <= (period.version ?? Infinity) && !(period.ended && at > period.ended);
  return wasInForce ? period.penalty : undefined;
}

export const isLate = (quiz: Quiz, timing: Timing, attempt: Mark): boolean =>
  penaltyOn(latePeriod(quiz, timing), timing.terms, attempt) !== undefined;

/** For each question, the earliest attempt that is best after its late penalty. */
function bestAttempts(
  quiz: Quiz,
  timing: Timing,
  attempts: readonly Mark[],
): Map<string, { share: number; at: string }> {
  const [period, best] = [latePeriod(quiz, timing), new Map<string, { share: number; at: string }>()];
  for (const attempt of attempts) {
    const { question, score, at } = attempt;
    const share = score * (1 - (penaltyOn(period, timing.terms, attempt) ?? 0));
    const rival = best.get(question);
    if (!rival || share > rival.share || (share === rival.share && at < rival.at)) best.set(question, { share, at });
  }
  return best;
}

/** From 0 to 1: a learner's best at a question, after any late penalty. */
export type Shares = (question: string) => number;

export function sharesOf(quiz: Quiz, timing: Timing, attempts: readonly Mark[]): Shares {
  const best = bestAttempts(quiz, timing, attempts);
  return (question) => best.get(question)?.share ?? 0;
}

export const overrideOf = ({ overrides }: Pick<Work, "overrides">, { id }: Question): Override | undefined =>
  overrides.find(({ question }) => question === id);

/** The points for each question of the quiz, in its order: an override, or else the learner's share. */
export function pointsFrom(quiz: Quiz, work: Pick<Work, "overrides">, shares: Shares): number[] {
  function worth(question: Question): number {
    const override = work.overrides.length > 0 && overrideOf(work, question);
    return override
      ? within(pointsGiven(question, override), pointsOf(question))
      : pointsFor(question, shares(question.id));
  }
  if (quiz.draw === undefined) return quiz.questions.map(worth);
  const surplus = surplusOf(quiz, worth);
  return quiz.questions.map((question) => (surplus.has(question) ? 0 : worth(question)));
}

export const earned = (quiz: Quiz, work: Work): number[] => pointsFrom(quiz, work, sharesOf(quiz, work, work.attempts));

export const scoreOf = (quiz: Quiz, work: Work): number => total(earned(quiz, work));

/** When the last attempt that adds to the score was sent. If none does, when the learner first answered. */
export function earnedAt(quiz: Quiz, work: Work): string | undefined {
  const best = bestAttempts(quiz, work, work.attempts);
  const earning = quiz.questions.flatMap((question) => {
    const attempt = best.get(question.id);
    return attempt && !overrideOf(work, question) && pointsFor(question, attempt.share) > 0 ? [attempt.at] : [];
  });
  return earning.sort().at(-1) ?? work.attempts.map(({ at }) => at).sort()[0];
}
