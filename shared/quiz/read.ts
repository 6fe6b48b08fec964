import { findNodeAtLocation, type Node } from "jsonc-parser";
import type { Finding, Path } from "../grading/kinds/kind.ts";
import { quote, type Span } from "../syntax/errors.ts";
import { readJson, type TextFault } from "./check/json.ts";
import type { PlacedFinding } from "./check/question.ts";
import { checkQuiz } from "./check/quiz.ts";
import type { GeneratedVariants } from "./checked.ts";
import { type Decoded, decode, utf8Length, wordAt } from "./encodings/decode.ts";
import { quizLimits } from "./limits.ts";
import type { Quiz } from "./schema.ts";

export interface Fault extends Span {
  /** Only an error stops a quiz from being published. */
  severity: "error" | "warning";
  code: string;
  message: string;
  mend: string;
  /** Keys and indexes from the top of the quiz. Empty for a fault of the text itself. */
  path: Path;
  /** Both count from 1. */
  line: number;
  column: number;
}

export interface ReadQuiz {
  /** Absent if there is an error. */
  quiz?: Quiz;
  text: string;
  faults: Fault[];
}

const MOST_FAULTS = 500;

const spanOf = ({ offset, length }: Node): Span => ({ from: offset, to: offset + length });

/** Zod throws on an object that cannot be turned into text, as jsonc-parser's own cannot, nor one with a key `toString`. */
function plainValue({ type, value, children = [] }: Node): unknown {
  if (type !== "object") return type === "array" ? children.map(plainValue) : value;
  const entries = children.map(({ children: [key, inner] = [] }) => [key?.value, inner && plainValue(inner)]);
  return Object.fromEntries(entries.filter(([key]) => key !== "toString"));
}

/** JSON lets a repeated key replace the first without a word. */
function repeatedKeys(node: Node): TextFault[] {
  const children = node.children ?? [];
  const seen = new Set<unknown>();
  const repeats = (node.type === "object" ? children : []).flatMap((property) => {
    const key = property.children?.[0] as Node;
    const message = `The key ${quote(key.value)} is given twice.`;
    const isRepeat = seen.size === seen.add(key.value).size;
    return isRepeat ? [{ code: "repeated-key", message, mend: "Remove one of the two.", ...spanOf(key) }] : [];
  });
  return [...repeats, ...children.flatMap(repeatedKeys)];
}

function locate(tree: Node, text: string, { path, code, offset }: PlacedFinding): Span {
  const node = findNodeAtLocation(tree, path);
  if (!node) return locate(tree, text, { path: path.slice(0, -1), code: "", message: "", mend: "" });
  const key = node.parent?.type === "property" ? node.parent.children?.[0] : undefined;
  if (key && (code === "unknown-key" || node.children)) return spanOf(key);
  const { from, to } = spanOf(node);
  if (node.children) return { from, to: from + 1 };
  // An escape is one character of the formula and several of the file.
  const characters = offset === undefined ? undefined : text.slice(from + 1, to - 1).match(/\\u.{4}|\\.|./g);
  return characters ? { from: from + 1 + characters.slice(0, offset).join("").length, to } : { from, to };
}

function withLines(text: string, faults: (TextFault & { path?: Path })[]): Fault[] {
  const breaks = /\r\n?|\n/g;
  let [line, lineStart, next] = [1, 0, breaks.exec(text)];
  return faults
    .sort((a, b) => a.from - b.from)
    .map(({ severity = "error" as const, code, message, mend, path = [], from, to }) => {
      for (; next && breaks.lastIndex <= from; next = breaks.exec(text))
        [line, lineStart] = [line + 1, breaks.lastIndex];
      return { severity, code, message, mend, path, line, column: from - lineStart + 1, from, to };
    });
}

function wholeFileFault(text: string, size: number): Omit<TextFault, keyof Span> | undefined {
  if (size > quizLimits.bytes)
    return { code: "too-large", message: "A quiz can be at most 1 MB.", mend: "Split it into several quizzes." };
  if (text.trim() === "") return { code: "empty", message: "The file is empty.", mend: "Start from a template." };
  if (!/^(PK\p{Cc}|\{\\rtf|%PDF|ÐÏ)/u.test(text)) return undefined;
  return {
    code: "not-text",
    message: "This is a word processor's file, not plain text.",
    mend: "Save it as plain text.",
  };
}

const encodingFault = (text: string, from: number): TextFault => ({
  code: "encoding",
  message: `The file is not UTF-8. It was read as Windows-1252, which makes this ${quote(wordAt(text, from))}.`,
  mend: "If that is wrong, save it as UTF-8.",
  severity: "warning",
  from,
  to: from + 1,
});

/** Places a fault that was found outside the file, such as an id that another quiz has too. */
export function faultAt(text: string, finding: Finding): Fault {
  const { tree } = readJson(text);
  return withLines(text, [{ ...finding, ...locate(tree as Node, text, finding) }])[0] as Fault;
}

/** Reads a JSON file and reports every fault at once, in the order of the text. With no error, `sound` is what `check` gave. */
export function readChecked<Checked extends { findings: PlacedFinding[] }>(
  file: string | Uint8Array,
  check: (value: unknown) => Checked,
): { sound?: Checked; text: string; faults: Fault[] } {
  const { text, guessedAt }: Decoded =
    typeof file === "string" ? { text: file.replace(/^\ufeff/, " ") } : decode(file.subarray(0, quizLimits.bytes));
  const whole = wholeFileFault(text, typeof file === "string" ? utf8Length(file) : file.length);
  if (whole) return { text, faults: withLines(text, [{ ...whole, from: 0, to: 0 }]) };

  const { tree, faults: slips } = readJson(text);
  const faults: (TextFault & { path?: Path })[] = [...slips];
  if (guessedAt !== undefined) faults.push(encodingFault(text, guessedAt));
  if (!tree) return { text, faults: withLines(text, faults) };

  const checked = check(plainValue(tree));
  // A formula that a single backslash has garbled has one fault, not two.
  const isGarbled = ({ path }: PlacedFinding): boolean => {
    const { from, to } = spanOf(findNodeAtLocation(tree, path) ?? tree);
    return slips.some((slip) => slip.code === "single-backslash" && slip.from >= from && slip.to <= to);
  };
  const echoes = ["unreadable-formula", "failing-test", "bad-maths"];
  const bySeverity = checked.findings.sort(
    (a, b) => Number(a.severity === "warning") - Number(b.severity === "warning"),
  );
  for (const finding of bySeverity
    .filter((one) => !(echoes.includes(one.code) && isGarbled(one)))
    .slice(0, MOST_FAULTS)) {
    faults.push({ ...finding, ...locate(tree, text, finding) });
  }
  const all = withLines(text, [...faults, ...repeatedKeys(tree).slice(0, MOST_FAULTS)]);
  return { sound: all.some(({ severity }) => severity === "error") ? undefined : checked, text, faults: all };
}

/** Reads a quiz file and reports every fault at once, in the order of the text. What was generated for `published` is kept. */
export function readQuiz(file: string | Uint8Array, published?: Quiz): ReadQuiz {
  const { sound, text, faults } = readChecked(file, (value) => checkQuiz(value, published));
  return { quiz: sound?.quiz, text, faults };
}

/** As `readQuiz`, for a file that has passed it elsewhere and gave these variants. It is read in full only if its shape is wrong. */
export function readCheckedQuiz(file: string, generated: GeneratedVariants, published?: Quiz): ReadQuiz {
  const { sound, text, faults } = readChecked(file, (value) => checkQuiz(value, published, generated));
  return sound ? { quiz: sound.quiz, text, faults } : readQuiz(file, published);
}
