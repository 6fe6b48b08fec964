import * as z from "zod";
import type { Finding } from "../../grading/kinds/kind.ts";
import { quote } from "../../syntax/errors.ts";
import type { GeneratedVariants } from "../checked.ts";
import { utf8Length } from "../encodings/decode.ts";
import { quizLimits } from "../limits.ts";
import { type Question, type Quiz, questionSchema, quizSchema } from "../schema.ts";
import { contentFindings, type Effort } from "./content.ts";
import type { Setting } from "./generated.ts";
import type { PlacedFinding } from "./question.ts";
import { shapeFindings } from "./shape.ts";
import { signFindings } from "./signs.ts";
import { drawFindings, type Entries, entriesOf, inFile } from "./variants.ts";
import { newMeter, Overspent, tooMuchWork } from "./work-limit.ts";

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);

const MOST_ISSUES = 1000;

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
