import type { Finding } from "../../grading/kinds/kind.ts";
import type { Meter } from "../../grading/meter.ts";
import { quote } from "../../syntax/errors.ts";
import type { GeneratedVariants } from "../checked.ts";
import { generateVariants, type Template } from "../generate/generate.ts";
import { storedVariants } from "../generate/stored.ts";
import { withSyntax } from "../question.ts";
import { generatedSchema, type Question, type Quiz, questionSchema, quizSchema, type Variant } from "../schema.ts";
import { shapeFindings } from "./shape.ts";

/** Keys that the generator writes, and keys that hold for one formula alone. */
const OF_ONE_VARIANT: readonly unknown[] = [
  ...["variants", "formula", "formulas", "premises", "conclusion", "text", "true", "false", "left", "right"],
  ...["reference", "from", "to", "column", "minterms", "dontCares", "circuit"],
  ...["alternatives", "given", "wrongAnswers", "filled", "tests"],
];

const syntaxSchema = quizSchema.pick({ notation: true, grouping: true }).loose();

export interface Setting {
  /** As it is in the file, so its keys may be faulty. */
  quiz: Partial<Quiz>;
  published?: Quiz;
  meter: Meter;
  /** Present if the file has been checked elsewhere. */
  generated?: GeneratedVariants;
}

function keyFindings(value: Question): Finding[] {
  const clashes = Object.keys(value)
    .filter((key) => OF_ONE_VARIANT.includes(key))
    .map((key) => ({
      path: [key],
      code: "conflicting-keys",
      message: `A question with "generate" cannot have "${key}", since each variant has formulas of its own.`,
      mend: "Remove one of the two.",
    }));
  const { generate, ...own } = value;
  const ofOwn = questionSchema.safeParse(own).error?.issues ?? [];
  const inQuiz = ofOwn.map((issue) => ({ ...issue, path: ["questions", 0, ...issue.path] }));
  const ofGenerate = generatedSchema.safeParse(value).error?.issues.filter(({ path }) => path[0] === "generate") ?? [];
  return [
    ...clashes,
    ...shapeFindings(value, ofGenerate, { schema: generatedSchema, name: "A question" }),
    ...shapeFindings({ questions: [own] }, inQuiz)
      .map((finding) => ({ ...finding, path: finding.path.slice(2) }))
      .filter(({ path }) => !OF_ONE_VARIANT.includes(path[0])),
  ];
}

/** The variants of a question that has `generate`, or what rules them out. Paths start at the question. */
export function expand(
  value: Question,
  { quiz, published, meter, generated = {} }: Setting,
): { variants?: Variant[]; findings: Finding[] } {
  const findings = keyFindings(value);
  // The quiz's own faults are told elsewhere.
  if (findings.length > 0 || !syntaxSchema.safeParse(quiz).success) return { findings };
  const template = withSyntax(quiz, value) as Question & Template;
  // With the quiz's id in the seed, a practice quiz does not give away an exam that was copied from it.
  const seed = `${typeof quiz.id === "string" ? quiz.id : ""} ${value.id}`;
  const stored = storedVariants(published, template);
  const made = (Object.hasOwn(generated, value.id) && generated[value.id]) || [];
  const kept = [...stored, ...made.filter((variant) => !stored.some(({ id }) => id === variant.id))];
  const { variants, fault } = generateVariants(template, { seed, meter, kept });
  if (fault) return { findings: [fault] };
  const slips = (template.generate.drop ?? []).flatMap((id, at) => {
    const message = `${quote(id)} is not the id of a generated variant, so nothing is dropped.`;
    const mend = "Copy the id, of eight letters and digits, from the editor.";
    const warning = { path: ["generate", "drop", at], code: "bad-id", message, mend, severity: "warning" as const };
    return /^[a-z\d]{8}$/.test(id) ? [] : [warning];
  });
  return { variants, findings: slips };
}
