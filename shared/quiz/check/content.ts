// What a quiz's settings, questions and prose say, as far as their shape lets that be read.
import type { Finding, Path } from "../../grading/kinds/kind.ts";
import type { Meter } from "../../grading/meter.ts";
import { quote } from "../../syntax/errors.ts";
import { quizLimits } from "../limits.ts";
import { checkMaths, markdownCost } from "../markdown.ts";
import { kindOf, withSyntax } from "../question.ts";
import type { Question, Quiz } from "../schema.ts";
import { checkQuestion, type PlacedFinding } from "./question.ts";
import { checkSettings } from "./settings.ts";
import type { ShapeFinding } from "./shape.ts";
import { Overspent, tooMuchWork } from "./work-limit.ts";

/** A fault in one of these leaves the meaning of a question's formulas clear. */
const INCIDENTAL: readonly unknown[] = [
  "id",
  "prompt",
  "points",
  "attempts",
  "feedback",
  "explanation",
  "tests",
  "signs",
];

const SYNTAX: readonly unknown[] = ["notation", "grouping"];

/** What the questions of one quiz share while they are checked. */
interface Checking {
  meter: Meter;
  /** Its formulas and maths have been checked elsewhere. What its prose costs to show is still counted. */
  isChecked: boolean;
  /** The texts that the question at hand has had typeset, so that its variants need not. */
  typeset: Map<string, Omit<Finding, "path">[]>;
  /** For each way of declaring variables, the questions that have it. */
  declarers: Map<string | undefined, Set<string>>;
}

function proseFindings(path: Path, text: unknown, { meter, typeset, isChecked }: Checking): Finding[] {
  if (typeof text !== "string" || text.length > quizLimits.prose) return [];
  if (!typeset.has(text)) {
    meter(markdownCost(text));
    typeset.set(text, isChecked ? [] : mathsFindings(text));
  }
  return (typeset.get(text) ?? []).map((finding) => ({ ...finding, path }));
}

function mathsFindings(text: string): Omit<Finding, "path">[] {
  const findings: Omit<Finding, "path">[] = [];
  checkMaths(text, (tex, reason) => {
    const message = `The maths ${quote(tex)} cannot be typeset, and will show as it is. ${reason}`;
    const mend = "Correct the LaTeX. For a dollar sign, write \\\\$.";
    if (findings.length < 10) findings.push({ code: "bad-maths", message, mend, severity: "warning" });
  });
  return findings;
}

export type Effort = Pick<Checking, "meter" | "isChecked">;

function declarersIn({ questions }: Quiz): Checking["declarers"] {
  const declarers: Checking["declarers"] = new Map();
  for (const { id, variables } of questions) {
    const declared = JSON.stringify(variables);
    declarers.set(declared, (declarers.get(declared) ?? new Set<string>()).add(id));
  }
  return declarers;
}

function questionFindings(
  quiz: Quiz,
  index: number,
  shape: readonly ShapeFinding[],
  checking: Checking,
): PlacedFinding[] {
  const question = quiz.questions[index] as Question;
  const obscures = ({ path, code, meant }: ShapeFinding): boolean => {
    if (path[0] !== "questions") return SYNTAX.includes(meant ?? path[0]);
    const key = code === "unknown-key" && path.length === 3 ? meant : path[2];
    return path[1] === index && (key !== undefined || path.length === 2) && !INCIDENTAL.includes(key);
  };
  const testsAreSound = !shape.some(({ path }) => path[1] === index && path[2] === "tests");
  const sound = { ...withSyntax(quiz, question), tests: testsAreSound ? question.tests : [] };
  const isClear = !shape.some(obscures);
  const prose = (isClear && kindOf(question).prose?.(question)) || [];
  const findings = [
    ...(isClear && !checking.isChecked ? checkQuestion(quiz, sound, checking.meter) : []),
    ...prose.flatMap(([path, text]) => proseFindings(path, text, checking)),
    ...proseFindings(["prompt"], question.prompt, checking),
    ...proseFindings(["explanation"], question.explanation, checking),
  ];
  // Questions that declare the same variables have one symbolisation key, of which each needs only a part.
  const mayBeUnused = (checking.declarers.get(JSON.stringify(question.variables))?.size ?? 0) > 1;
  return findings
    .filter(({ code }) => !(mayBeUnused && code === "unused-variable"))
    .map((finding) => ({ ...finding, path: ["questions", index, ...finding.path] }));
}

export function contentFindings(quiz: Quiz, shape: readonly ShapeFinding[], effort: Effort): PlacedFinding[] {
  const checking: Checking = { ...effort, typeset: new Map(), declarers: declarersIn(quiz) };
  const findings: PlacedFinding[] = checkSettings(quiz, new Set(shape.map(({ path, meant }) => meant ?? path[0])));
  let path: Path = ["description"];
  try {
    findings.push(...proseFindings(path, quiz.description, checking));
    for (const index of quiz.questions.keys()) {
      path = ["questions", index];
      if (quiz.questions[index]?.id !== quiz.questions[index - 1]?.id) checking.typeset.clear();
      findings.push(...questionFindings(quiz, index, shape, checking));
    }
  } catch (error) {
    if (!(error instanceof Overspent)) throw error;
    findings.unshift({ path, ...tooMuchWork });
  }
  return findings;
}
