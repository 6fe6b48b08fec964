import { type ShownGrade, showGrade } from "../../grading/feedback-levels.ts";
import type { Grade } from "../../grading/verdict.ts";
import type { Question, Quiz } from "../schema.ts";
import {
  attemptsLeft,
  awaitsStart,
  dueTime,
  feedbackAt,
  isScoreHeld,
  type QuizState,
  showsSolution,
  stateAt,
} from "./rules.ts";
import { earned, isLate, type Mark, maximumOf, overrideOf, pointsGiven, pointsOf, total, type Work } from "./score.ts";

export interface Attempt extends Mark {
  variant?: string;
  answer: string;
  grade: Grade;
  /** Whether it used up an attempt. */
  counted: boolean;
  /** The question has since changed, so that the same text would now say something else. */
  outdated?: true;
}

export interface Solution {
  /** In the form that the question takes as an answer. */
  answer: string;
  explanationHtml?: string;
}

export interface QuestionProgress {
  id: string;
  points: number;
  /** Null while it is held back. */
  score: number | null;
  /** Null is unlimited. */
  attemptsLeft: number | null;
  /** Oldest first. */
  attempts: { answer: string; at: string; late: boolean; grade: ShownGrade; outdated?: true }[];
  override?: { points: number; reason: string };
  solution?: Solution;
}

export interface Progress {
  /** Null while any of it is held back. */
  score: number | null;
  maximum: number;
  state: QuizState;
  /** This learner's own. */
  due: string | null;
  questions: QuestionProgress[];
}

/** A learner's work, with everything removed that they may not see yet. */
export function progressOf(
  quiz: Quiz,
  work: Work<Attempt>,
  now: number,
  solutionOf: (question: Question) => Solution,
): Progress {
  const { terms } = work;
  const points = earned(quiz, work);
  const state = stateAt(quiz, terms, now);
  const due = dueTime(quiz, terms);

  function questionProgress(question: Question, place: number): QuestionProgress {
    const level = feedbackAt(quiz, question, terms, now);
    const held = level === "none";
    const own = work.attempts.filter((attempt) => attempt.question === question.id);
    const used = own.filter(({ counted }) => counted).length;
    const override = held ? undefined : overrideOf(work, question);
    return {
      id: question.id,
      points: pointsOf(question),
      score: held ? null : (points[place] ?? 0),
      attemptsLeft: attemptsLeft(quiz, question, terms, used),
      // A regrade can give a score to an answer that was free when it was sent.
      attempts: own
        .filter(({ counted, score }) => counted || (score > 0 && !held))
        .map((attempt) => ({
          answer: attempt.answer,
          at: attempt.at,
          late: isLate(quiz, work, attempt),
          grade: showGrade(attempt.grade, level),
          ...(attempt.outdated && { outdated: attempt.outdated }),
        })),
      override: override && { points: pointsGiven(question, override), reason: override.reason },
      solution: showsSolution(quiz, question, terms, used, now) ? solutionOf(question) : undefined,
    };
  }

  return {
    score: isScoreHeld(quiz, terms, now) ? null : total(points),
    maximum: maximumOf(quiz),
    state,
    due: due === Infinity ? null : new Date(due).toISOString(),
    questions: state === "upcoming" || awaitsStart(quiz, terms) ? [] : quiz.questions.map(questionProgress),
  };
}
