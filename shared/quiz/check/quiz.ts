import * as z from "zod";
import type { Finding, Path } from "../../grading/kinds/kind.ts";
import type { Meter } from "../../grading/meter.ts";
import { quote } from "../../syntax/errors.ts";
import type { GeneratedVariants } from "../checked.ts";
import { utf8Length } from "../encodings/decode.ts";
import { quizLimits } from "../limits.ts";
import { checkMaths, markdownCost } from "../markdown.ts";
import { kindOf, withSyntax } from "../question.ts";
import { type Question, type Quiz, questionSchema, quizSchema } from "../schema.ts";
import type { Setting } from "./generated.ts";
import { checkQuestion, type PlacedFinding } from "./question.ts";
import { checkSettings } from "./settings.ts";
import { type ShapeFinding, shapeFindings } from "./shape.ts";
import { signFindings } from "./signs.ts";
import { drawFindings, type Entries, entriesOf, inFile } from "./variants.ts";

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

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);

/** About a second of work, and some twenty times what 200 questions from the example course take. */
const MOST_STEPS = 200_000_000;

const MOST_ISSUES = 1000;

class Overspent extends Error {}

const tooMuchWork: Omit<Finding, "path"> = {
  code: "too-much-work",
  message: "Checking the quiz up to here takes more work than the limit allows, so the rest was not checked.",
  mend: "Use simpler formulas, fewer tests or variants, or less Markdown, or split the quiz.",
};

function newMeter(): Meter {
  let spent = 0;
  return (steps) => {
    spent += steps;
    if (spent > MOST_STEPS) throw new Overspent();
  };
}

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

type Effort = Pick<Checking, "meter" | "isChecked">;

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

/** A quiz's signs are checked once for each notation that they meet. */
function allSignFindings(quiz: Quiz): Finding[] {
  const inherited = quiz.questions
    .filter(({ signs }) => !signs)
    .map(({ notation }) => notation ?? quiz.notation ?? "standard");
  return [
    ...[...new Set(inherited)].flatMap((notation) => signFindings({ signs: quiz.signs, notation })),
    ...quiz.questions.flatMap(({ signs, notation = quiz.notation }, index) =>
      signFindings({ signs, notation }).map((finding) => ({ ...finding, path: ["questions", index, ...finding.path] })),
    ),
  ];
}

function contentFindings(quiz: Quiz, shape: readonly ShapeFinding[], effort: Effort): PlacedFinding[] {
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

function repeatedIds(questions: readonly (Partial<Question> | null)[]): Finding[] {
  return questions.flatMap((question, index) => {
    const first = questions.findIndex((other) => other?.id === question?.id);
    if (first === index || typeof question?.id !== "string") return [];
    const message = `Question ${first + 1} has the id ${quote(question.id)} too.`;
    return [
      { path: ["questions", index, "id"], code: "repeated-id", message, mend: "Give each question an id of its own." },
    ];
  });
}

const flatSchema = quizSchema.extend({ questions: z.array(questionSchema).min(1) });

/** Checks a quiz in which each variant stands as a question. */
function checkEntries(value: { questions: unknown[] }, effort: Effort): { quiz?: Quiz; findings: PlacedFinding[] } {
  const { data, error } = flatSchema.safeParse(value);
  const shape = shapeFindings(value, error?.issues.slice(0, MOST_ISSUES) ?? []);
  if (data) return { quiz: data, findings: [...allSignFindings(data), ...contentFindings(data, [], effort)] };
  if (error.issues.length > MOST_ISSUES) return { findings: shape };
  // One question's wrong shape must not hide the faults of the others.
  const rough = { ...value, questions: value.questions.map((question) => (isObject(question) ? question : {})) };
  return { findings: [...shape, ...contentFindings(rough as Quiz, shape, effort)] };
}

const tooManyVariants: Omit<Finding, "path"> = {
  code: "too-large",
  message: "With the variants generated up to here, the quiz is over the limit of 1 MB.",
  mend: 'Lower "count", shorten the prompt of a translation, or split the quiz.',
};

/** Each question's entries. If a limit is reached, the last has the fault, and those after it are left out. */
function allEntries(questions: readonly unknown[], setting: Setting): Entries[] {
  const all: Entries[] = [];
  const stoppedBy = (fault: Omit<Finding, "path">): Entries[] => [
    ...all.map(({ findings }) => ({ entries: [], findings })),
    { entries: [], findings: [{ path: ["generate"], ...fault }] },
  ];
  let size: number | undefined;
  try {
    for (const [index, question] of questions.entries()) {
      const made = entriesOf(question, index, setting);
      if (made.generated)
        size = (size ?? utf8Length(JSON.stringify(setting.quiz))) + utf8Length(JSON.stringify(made.generated));
      if (size && size > quizLimits.bytes) return stoppedBy(tooManyVariants);
      all.push(made);
    }
  } catch (error) {
    if (!(error instanceof Overspent)) throw error;
    return stoppedBy(tooMuchWork);
  }
  return all;
}

/**
 * Every fault of a parsed file, and the quiz if its shape is right. What was generated for `published` is kept.
 * `generated` says that the file has been checked elsewhere, and what came of that.
 */
export function checkQuiz(
  value: unknown,
  published?: Quiz,
  generated?: GeneratedVariants,
): { quiz?: Quiz; findings: PlacedFinding[] } {
  const questions = (value as { questions?: unknown } | null)?.questions;
  if (Array.isArray(questions) && questions.length > quizLimits.questions) {
    const message = `A quiz can have at most ${quizLimits.questions} questions, and this has ${questions.length}.`;
    return { findings: [{ path: ["questions"], code: "too-large", message, mend: "Split it into several quizzes." }] };
  }
  if (!Array.isArray(questions))
    return { findings: shapeFindings(value, quizSchema.safeParse(value).error?.issues ?? []) };
  const meter = newMeter();
  const lists = allEntries(questions, { quiz: value as Partial<Quiz>, published, meter, generated });
  const entries = lists.flatMap((list) => list.entries);
  const ofLists = lists.flatMap(({ findings }, index) =>
    findings.map((finding) => ({ ...finding, path: ["questions", index, ...finding.path] })),
  );
  const flat = { ...(value as object), questions: entries.map((entry) => entry.value) };
  const checked = checkEntries(flat, { meter: entries.length > 0 ? meter : newMeter(), isChecked: Boolean(generated) });
  const isEmptied = ({ code, path }: Finding): boolean =>
    code === "empty" && path.length === 1 && path[0] === "questions" && questions.length > 0;
  const findings = [
    ...ofLists,
    ...inFile(checked.findings, entries).filter((one) => !isEmptied(one)),
    ...repeatedIds(questions),
  ];
  if (!checked.quiz || ofLists.some(({ severity }) => severity !== "warning")) return { findings };
  const plain = new Map(
    entries.flatMap(({ index, variant }, at) => (variant ? [] : [[index, checked.quiz?.questions[at]]])),
  );
  const quiz = {
    ...checked.quiz,
    questions: questions.map((question, index): Question => {
      const variants = lists[index]?.generated;
      return plain.get(index) ?? (variants ? { ...question, variants } : question);
    }),
  };
  return { quiz, findings: [...findings, ...drawFindings(quiz)] };
}
