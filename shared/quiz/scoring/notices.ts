import type { Question, Quiz } from "../schema.ts";
import { feedbackAt } from "./rules.ts";
import { type Mark, type Override, scoreOf, type Timing } from "./score.ts";

interface Regrade {
  at: string;
  version: number;
  score: number;
}

/** Null points withdraw the one before. */
type OverrideGiven = Omit<Override, "points"> & { points: number | null; at: string };

/** Attempts as first graded, and what has been done since, oldest first. */
export interface MarkHistory {
  attempts: (Mark & { regrades: Regrade[] })[];
  overrides: OverrideGiven[];
}

/** A change of one question's points that the learner did not make. */
interface Notice {
  question: string;
  /** Its place in the quiz, from 1. */
  number: number;
  cause: "regrade" | "override" | "override-withdrawn";
  at: string;
  from: number;
  to: number;
  reason?: string;
}

/** Plays the question's history again, under today's points and dates. */
function changesOf(quiz: Quiz, question: Question, timing: Timing, history: MarkHistory) {
  const attempts = history.attempts.filter((one) => one.question === question.id).map((one) => ({ ...one }));
  const all = attempts.flatMap((attempt) => attempt.regrades.map((regrade) => ({ ...regrade, attempt })));
  const regrades = new Map<string, typeof all>();
  for (const regrade of all) {
    const occasion = `${regrade.at} ${regrade.version}`;
    regrades.set(occasion, [...(regrades.get(occasion) ?? []), regrade]);
  }
  let overrides: Override[] = [];
  const events = [
    ...[...regrades.values()].map((together) => ({
      cause: "regrade" as const,
      at: together[0]?.at ?? "",
      apply(): void {
        for (const { attempt, score } of together) attempt.score = score;
      },
    })),
    ...history.overrides
      .filter((one) => one.question === question.id)
      .map(({ points, at, ...given }) => ({
        cause: points === null ? ("override-withdrawn" as const) : ("override" as const),
        at,
        reason: given.reason,
        apply(): void {
          overrides = points === null ? [] : [{ ...given, points }];
        },
      })),
  ].sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
  const alone = { ...quiz, questions: [question] };
  const pointsAt = (moment: string): number =>
    scoreOf(alone, { ...timing, overrides, attempts: attempts.filter(({ at }) => at <= moment) });

  return events.flatMap(({ apply, ...event }) => {
    const from = pointsAt(event.at);
    apply();
    const to = pointsAt(event.at);
    return from === to ? [] : [{ ...event, from, to }];
  });
}

/** Oldest first for each question. That a held-back mark has changed is held back too. */
export const noticesOf = (quiz: Quiz, timing: Timing, history: MarkHistory, now: number): Notice[] =>
  quiz.questions.flatMap((question, index) =>
    feedbackAt(quiz, question, timing.terms, now) === "none"
      ? []
      : changesOf(quiz, question, timing, history).map((one) => ({ question: question.id, number: index + 1, ...one })),
  );
