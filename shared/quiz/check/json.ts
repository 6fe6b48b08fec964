import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { Finding } from "../../grading/kinds/kind.ts";
import type { Span } from "../../syntax/errors.ts";
import { quizLimits } from "../limits.ts";

export type TextFault = Omit<Finding, "path"> & Span;

interface ReadJson {
  /** Absent if the text is too broken for its content to be checked. */
  tree?: Node;
  faults: TextFault[];
}

const MOST_DEPTH = 32;
const MOST_SLIPS = 500;
/** Each faulty item costs the schema's validator a kilobyte or more. */
const MOST_ITEMS = quizLimits.values;

const tooMany: TextFault = {
  code: "too-large",
  message: "A quiz can have at most 60,000 keys and values.",
  mend: "Split it into several quizzes.",
  from: 0,
  to: 0,
};

/** Comments, strings, strings in curly quotes, brackets, bare words, and the spaces that word processors and e-mail put in. */
const PIECE =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\r\n]+|\\.)*"?|[“”„][^“”"\r\n]*[“”"]?|[[\]{}]|[\w.+-]+|[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g;

/** LaTeX commands whose first letter makes a valid JSON escape, so that JSON itself does not object. */
const HIDDEN_COMMAND =
  /^\\([bfr][a-z]|(neg|neq|not|nequiv|n([lL]eft|[rR])\w*arrow|nv[dD]ash|to|top|text\w*|times|theta|tilde|therefore|thicksim)(?![A-Za-z.]))/;

const curlyQuote = (from: number): TextFault => ({
  code: "curly-quotes",
  message: "This is a curly quotation mark, as a word processor makes them. JSON needs straight ones.",
  mend: 'Replace every “ and ” round keys and values with ", and use a plain text editor.',
  from,
  to: from + 1,
});

function singleBackslash(literal: string, offset: number): TextFault | undefined {
  for (const { 0: sequence, index } of literal.matchAll(/\\(?:\\|[A-Za-z]+|.)/g)) {
    const rest = literal.slice(index, index + 24);
    const isValid = /^\\(["\\/bfnrt]|u[\da-f]{4})/i.test(rest) && !/^\\[BFNRTU]/.test(rest);
    const isOr = rest.startsWith("\\/ ") && literal[index - 1] === " ";
    if (isValid && !isOr && !HIDDEN_COMMAND.test(rest)) continue;
    const becomes = { n: "a new line", t: "a tab", r: "a carriage return", "/": "a plain /" }[sequence.charAt(1)];
    return {
      code: "single-backslash",
      message: becomes
        ? `JSON reads the start of ${sequence} as ${becomes}, because it has a single backslash.`
        : `JSON cannot read ${sequence.trim()} with a single backslash.`,
      mend: `Double each backslash, as in \\${sequence.trim()}`,
      from: offset + index,
      to: offset + index + sequence.length,
    };
  }
  return undefined;
}

const syntaxAdvice: Partial<Record<ReturnType<typeof printParseErrorCode>, [string, string]>> = {
  CommaExpected: ["A comma is missing before this.", "Put a comma at the end of the item before."],
  ColonExpected: ["A colon is missing before this.", 'Write "key": value.'],
  CloseBraceExpected: ["A { is never closed.", "Add the missing }."],
  CloseBracketExpected: ["A [ is never closed.", "Add the missing ]."],
  ValueExpected: ["A value is missing here.", "Add one, or remove the extra comma."],
  PropertyNameExpected: ["A key should start here.", "Put keys in straight double quotes."],
  InvalidSymbol: ["This is not JSON.", 'Put keys and text in straight double quotes: "like this".'],
  UnexpectedEndOfString: [
    "This text has no closing quotation mark.",
    'End it with " on the same line. \\n breaks a line.',
  ],
  UnexpectedEndOfComment: ["This comment is never closed.", "End it with */."],
  EndOfFileExpected: ["There is more text after the end of the quiz.", "Remove it, or look for an extra } above."],
};

/** After these the tree is still what the author meant. */
const HARMLESS = ["InvalidEscapeCharacter", "InvalidUnicode", "InvalidCharacter", "CommaExpected"];

/** The slips that people make most, told from what stands before the error on its line and what stands at it. */
function likelyCause(error: string, before: string, found: string): [string, string] | undefined {
  if (error === "PropertyNameExpected" && found === "{")
    return ["The { before this one is never closed.", "End the item before with } and a comma."];
  if (error !== "InvalidSymbol") return undefined;
  if (before.endsWith('"'))
    return ["The quotation mark before this ends the text too early.", 'Inside text, write \\" or use “ and ”.'];
  if (/^(true|false)$/i.test(found))
    return ["JSON has no capitals in true and false.", `Write ${found.toLowerCase()}.`];
  if (found.startsWith("```")) return ["This line marks code in Markdown, and is not JSON.", "Remove each ``` line."];
  return found.startsWith("#") ? ["A comment cannot start with #.", "Start it with //."] : undefined;
}

function syntaxFault(text: string, { error, offset, length }: ParseError): TextFault {
  // A curly closing quote leaves its string open, so the parser stumbles later on the same line.
  const start = text.lastIndexOf("\n", offset) + 1;
  const curly = /[“”](?=\s*(?:[:,}\]]|$))/.exec(text.slice(start, offset + length + 1).trimEnd());
  if (curly) return curlyQuote(start + curly.index);
  const name = printParseErrorCode(error);
  const [message, mend] = likelyCause(name, text.slice(start, offset), text.slice(offset, offset + length)) ??
    syntaxAdvice[name] ?? ["This is not JSON.", "Correct or remove it."];
  return { code: "syntax", message, mend, from: offset, to: offset + length };
}

/** JSON with comments and trailing commas. Slips are mended in place where they can be, so that checking goes on. */
export function readJson(source: string): ReadJson {
  const faults: TextFault[] = [];
  let [depth, items] = [0, 0];
  let tooDeepAt: number | undefined;
  const text = source.replace(PIECE, (piece, offset: number) => {
    if (piece.startsWith("/")) return piece;
    if (/^[^\s\u200b\]}]/.test(piece)) items++;
    if (/^[\w.+-]/.test(piece)) return piece;
    if ("[{]}".includes(piece)) {
      depth = Math.max(0, depth + ("[{".includes(piece) ? 1 : -1));
      if (depth > MOST_DEPTH) tooDeepAt ??= offset;
      return piece;
    }
    if (!/^["“”„]/.test(piece)) return " ";
    const fault = piece.startsWith('"') ? singleBackslash(piece, offset) : curlyQuote(offset);
    if (fault && faults.length < MOST_SLIPS) faults.push(fault);
    return piece.startsWith('"') ? piece : piece.replace(/[“”„]/g, '"');
  });
  const tooDeep = (from: number): ReadJson => {
    const message = `Brackets are nested more than ${MOST_DEPTH} deep.`;
    return {
      faults: [{ code: "too-deep", message, mend: "Look for a [ or { that is never closed.", from, to: from + 1 }],
    };
  };
  if (tooDeepAt !== undefined) return tooDeep(tooDeepAt);
  if (items > MOST_ITEMS) return { faults: [tooMany] };

  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(text, errors, { allowTrailingComma: true });
  } catch {
    // Mismatched brackets can nest past the stack although their count stays low.
    return tooDeep(0);
  }
  // What follows a real syntax error is mostly its echo.
  const fatal = errors.find(({ error }) => !HARMLESS.includes(printParseErrorCode(error)));
  const commas = errors.filter(
    ({ error, offset }) => printParseErrorCode(error) === "CommaExpected" && (!fatal || offset < fatal.offset),
  );
  const reported = [...commas.slice(0, 20), ...(fatal ? [fatal] : [])];
  const all = [...faults, ...reported.map((error) => syntaxFault(text, error))];
  // One replacement mends every curly quote, so one message will do.
  const firstCurly = all.find(({ code }) => code === "curly-quotes");
  return {
    tree: fatal ? undefined : tree,
    faults: all.filter((fault) => fault.code !== "curly-quotes" || fault === firstCurly),
  };
}
