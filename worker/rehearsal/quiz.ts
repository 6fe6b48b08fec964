import { showGrade } from "../../shared/grading/feedback-levels.ts";
import { readQuiz } from "../../shared/quiz/read.ts";
import type { Quiz } from "../../shared/quiz/schema.ts";
import { progressOf } from "../../shared/quiz/scoring/progress.ts";
import { usualTerms } from "../../shared/quiz/scoring/rules.ts";
import { solutionOf, viewOf } from "../../shared/quiz/view.ts";
import { markAnswer } from "../marking/mark.ts";

const prompt = "Translate *this*, where $p \\to q$ is **given**.\n\n- It rains (`p`).\n- $\\neg (q \\land r) \\lor s$";

/** Each with a right answer, and then wrong ones that lead to different hints. */
const commonest = [
  {
    question: { variables: ["p", "q", "r", "s"], reference: "(p & ~q) -> (r | s)" },
    answers: ["¬(p ∧ ¬q) ∨ r ∨ s", "(p & q) -> (r | s)", "(p | ~q) -> (r | s)", "(p <-> r) & (q xor ~s)", "(p &"],
  },
  {
    question: { variables: { w: "it is wet", r: "it rains" }, reference: "w -> r", explanation: prompt },
    answers: ["not w or r", "r -> w", "w & r"],
  },
  { question: { reference: "~(p & q) & r", form: { normal: "dnf" } }, answers: ["~p & r | ~q & r", "~(p & q) & r"] },
  { question: { kind: "table", formula: "p & ~q" }, answers: ["F T F F", "T T F F"] },
  { question: { kind: "counterexample", premises: ["p -> q"], conclusion: "p" }, answers: ["p=F, q=F", "none"] },
  { question: { kind: "classify", formula: "p | ~p" }, answers: ["tautology", "contingent"] },
];

/** Other kinds, notations and signs have tables and patterns of their own to build. */
const others = [
  {
    question: { kind: "derivation", signs: "rosen", laws: "rosen", from: "~(p -> q)", to: "p & ~q" },
    answers: ["~(~p | q) ; implication\n~~p & ~q ; De Morgan\np & ~q", "= ~(~p | q) by De Morgan\n= p | ~q"],
  },
  {
    question: {
      kind: "from-table",
      notation: "algebra",
      signs: "mano",
      variables: ["A", "B"],
      minterms: [0, 1, 3],
      form: { minimal: true },
    },
    answers: ["A' + B", "A'B' + (A + B')'"],
  },
  {
    question: { notation: "algebra", signs: "mano", circuit: "AB + C'", reference: "AB + C'" },
    answers: ["C' + AB", "AB + C"],
  },
  {
    question: { kind: "argument", signs: "hurley", premises: ["P -> Q", "Q"], conclusion: "P" },
    answers: ["P ⊃ Q, Q ∴ P", "Q -> P\nQ\ntherefore P"],
  },
];

function rehearse(rehearsed: readonly { question: object; answers: string[] }[]): Quiz {
  const questions = rehearsed.map(({ question }, index) => ({ id: `q${index}`, prompt, ...question }));
  const settings = { id: "warm-up", title: "Warm-up", solutions: "after-first-attempt" };
  const { quiz, faults } = readQuiz(JSON.stringify({ ...settings, questions }));
  if (!quiz) throw new Error(faults[0]?.message);
  viewOf(quiz);
  const attempts = quiz.questions.flatMap((question, index) =>
    (rehearsed[index]?.answers ?? []).map((answer) => {
      const { grade } = markAnswer(quiz, question, answer);
      showGrade(grade, "full");
      return {
        question: question.id,
        answer,
        grade,
        score: grade.score,
        counted: true,
        version: 1,
        at: "2000-01-01T00:00:00.000Z",
      };
    }),
  );
  progressOf(quiz, { terms: usualTerms, attempts, overrides: [] }, 0, (question) => solutionOf(quiz, question));
  // No real quiz can have this id, so what the isolate remembers of it is never used.
  return { ...quiz, id: "warm up" };
}

/** Each reads a quiz, shows it, grades answers and gives the solutions. */
export const rehearseCommonest = (): Quiz => rehearse(commonest);
export const rehearseOthers = (): Quiz => rehearse(others);
