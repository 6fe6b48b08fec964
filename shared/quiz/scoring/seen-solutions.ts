import type { Question, Quiz } from "../schema.ts";
import { attemptsLeft, showsSolution, stateAt, type Terms } from "./rules.ts";

/** The rules that one learner works under. */
interface Rules {
  quiz: Quiz;
  terms: Terms;
}

/**
 * The ids of the questions whose solution a learner can read now, and at which a change of rules gives them more
 * attempts, or lets them answer again. `usedOn` says how many they have used.
 */
export function reopenedSolutions(
  before: Rules,
  after: Rules,
  usedOn: (question: string) => number | undefined,
  now: number,
): string[] {
  if ((before.quiz.solutions ?? "never") === "never") return [];
  const isClosed = ({ quiz, terms }: Rules): boolean => stateAt(quiz, terms, now) === "closed";
  const reopens = isClosed(before) && !isClosed(after);
  const earlier = new Map(before.quiz.questions.map((question) => [question.id, question]));

  function isReopened(question: Question): boolean {
    const [old, used] = [earlier.get(question.id), usedOn(question.id) ?? 0];
    if (!old) return false;
    const had = reopens ? 0 : (attemptsLeft(before.quiz, old, before.terms, used) ?? Infinity);
    const has = attemptsLeft(after.quiz, question, after.terms, used) ?? Infinity;
    return has > had && showsSolution(before.quiz, old, before.terms, used, now);
  }

  return after.quiz.questions.filter(isReopened).map(({ id }) => id);
}
