import { awaitsStart, endTime, graceOf, type Terms } from "../../shared/quiz/scoring/rules.ts";
import { Problem } from "../http/problem.ts";
import { type Published, stateOf } from "../records/quizzes.ts";

/** Why the quiz is not open to this learner, whether or not they have started its clock. */
export function shutProblem(published: Published, terms: Terms, now: number): Problem | undefined {
  const state = stateOf(published, terms, now);
  if (state === "upcoming") return new Problem(409, "not-open", "This quiz has not opened yet.");
  return state === "closed" ? new Problem(409, "closed", "This quiz is closed, and takes no more answers.") : undefined;
}

/** Why an answer that arrives now is not taken. */
export function closedProblem(published: Published, terms: Terms, now: number): Problem | undefined {
  const { quiz } = published;
  if (awaitsStart(quiz, terms)) {
    const detail = "This quiz is timed, and takes no answers until you start it.";
    return shutProblem(published, terms, now) ?? new Problem(409, "not-started", detail);
  }
  const end = quiz.minutes ? endTime(quiz, terms) : Infinity;
  if (now > end + graceOf(quiz)) return new Problem(409, "closed", "Your time was up before this answer arrived.");
  return shutProblem(published, terms, Math.min(now, end));
}

export const noAttemptsLeft = (): Problem =>
  new Problem(409, "no-attempts-left", "You have used all your attempts at this question.");

export const noRoom = (): Problem =>
  new Problem(
    409,
    "too-many-answers",
    "A quiz keeps at most 4,000 answers or 4 MB for each learner, and yours is full.",
  );

export const notDrawn = (): Problem =>
  new Problem(404, "not-drawn", "This question is not among those that were drawn for this student.");
