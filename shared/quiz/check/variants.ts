import type { Finding, Path } from "../../grading/kinds/kind.ts";
import { quote } from "../../syntax/errors.ts";
import { isTranslation, type Template } from "../generate/generate.ts";
import { type Question, type Quiz, type Variant, variedSchema } from "../schema.ts";
import { pointsOf } from "../scoring/score.ts";
import { poolOf, sharedKeys } from "../variants/variants.ts";
import { expand, type Setting } from "./generated.ts";
import { shapeFindings } from "./shape.ts";

/** A question, or one variant of it made whole, as it is checked. */
interface Entry {
  value: unknown;
  /** The place of its question in the file. */
  index: number;
  variant?: { index: number; keys: object };
  /** The id of a variant that is not in the file. */
  generated?: string;
  /** Whether it is meant to use only some of its question's variables. */
  picksVariables?: boolean;
}

const has = (value: unknown, key: string): boolean => typeof value === "object" && value !== null && key in value;

function listFindings(question: Question): Finding[] {
  const variants = question.variants ?? [];
  return variants.flatMap((variant, index) => {
    const fixed = [...sharedKeys, "variants"]
      .filter((key) => key in variant)
      .map((key) => ({
        path: ["variants", index, key],
        code: "unknown-key",
        message: `A variant cannot have its own "${key}".`,
        mend: "Move it to the question.",
      }));
    if (variants.findIndex(({ id }) => id === variant.id) === index) return fixed;
    const message = `Two variants have the id ${quote(variant.id)}.`;
    return [
      ...fixed,
      { path: ["variants", index, "id"], code: "repeated-id", message, mend: "Give each variant an id of its own." },
    ];
  });
}

export interface Entries {
  entries: Entry[];
  /** Paths start at the question. */
  findings: Finding[];
  generated?: Variant[];
}

function generatedEntries(question: Question, index: number, setting: Setting): Entries {
  const { variants, findings } = expand(question, setting);
  const { generate: _, ...own } = question;
  // Variants that were made elsewhere are held to the shape of written ones.
  if (variants && setting.generated) return { ...entriesOf({ ...own, variants }, index, setting), generated: variants };
  // A sentence is escaped text, so of its prompt only the author's part needs checking, and that only once.
  const entries = (variants ?? []).map(({ id, prompt: _, ...keys }, at) => ({
    value: { ...own, ...keys },
    index,
    variant: { index: at, keys },
    generated: id,
    picksVariables: isTranslation(question as Template),
  }));
  return { entries, findings, generated: variants };
}

/** Every variant is checked as a question of its own. A faulty list of variants gives its faults instead. */
export function entriesOf(value: unknown, index: number, setting: Setting): Entries {
  if (has(value, "generate")) return generatedEntries(value as Question, index, setting);
  if (!has(value, "variants")) return { entries: [{ value, index }], findings: [] };
  const { error } = variedSchema.safeParse(value);
  const findings = error
    ? shapeFindings(value, error.issues, { schema: variedSchema, name: "A question" })
    : listFindings(value as Question);
  if (findings.length > 0) return { entries: [], findings };
  const { variants = [], ...own } = value as Question;
  const entries = variants.map(({ id: _, ...keys }, at) => ({
    value: { ...own, ...keys },
    index,
    variant: { index: at, keys },
  }));
  return { entries, findings };
}

/** Moves findings from the entries to the file. A fault of the keys that variants share is told once. */
export function inFile<Found extends Finding>(findings: readonly Found[], entries: readonly Entry[]): Found[] {
  const told = new Set<string>();
  return findings.flatMap((finding) => {
    const [top, at, ...rest] = finding.path;
    const entry = top === "questions" ? entries[at as number] : undefined;
    if (!entry) return [finding];
    const { variant, index, generated, picksVariables } = entry;
    if (picksVariables && finding.code === "unused-variable") return [];
    const isShared =
      !variant || (rest[0] !== undefined && finding.code !== "missing-key" && !(rest[0] in variant.keys));
    const within: Path = isShared ? rest : generated ? ["generate"] : ["variants", variant.index, ...rest];
    const path = ["questions", index, ...within];
    // Of the generated variants that have one sort of fault, the first stands for the rest.
    const isUnwritten = generated !== undefined && !isShared;
    const key = JSON.stringify([path, isUnwritten ? finding.code : finding.message]);
    if (variant && told.size === told.add(key).size) return [];
    const message = isUnwritten ? `In the variant "${generated}": ${finding.message}` : finding.message;
    return [{ ...finding, path, message }];
  });
}

export function drawFindings(quiz: Quiz): Finding[] {
  const pool = poolOf(quiz);
  const fault = (message: string, mend: string): Finding[] => [{ path: ["draw"], code: "bad-draw", message, mend }];
  if (quiz.draw === undefined) return [];
  if (quiz.draw > pool.length)
    return fault(`There are only ${pool.length} questions to draw from.`, 'Lower "draw", or add questions.');
  if (new Set(pool.map(pointsOf)).size === 1) return [];
  return fault(
    "The questions to draw from differ in points, so some students could earn more than others.",
    'Give them the same points, or mark the others "always".',
  );
}
