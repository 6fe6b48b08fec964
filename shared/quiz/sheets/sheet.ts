import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { stringify } from "csv-stringify/browser/esm/sync";
import { quote } from "../../syntax/errors.ts";
import { type Decoded, decode, wordAt } from "../encodings/decode.ts";
import { type Cell, MOST_COLUMNS, MOST_ROWS, SheetError, type SheetRow, TOO_MANY_ROWS, tidyCell } from "./table.ts";
import { isWorkbook, readWorkbook } from "./xlsx/read.ts";

export { type Cell, SheetError, type SheetRow };

export interface Sheet {
  header: string[];
  /** The header's row. */
  number: number;
  rows: SheetRow[];
  warnings: string[];
}

/** One way to take a file as rows: a workbook's sheet, or a text split at one separator. */
interface Reading {
  name?: string;
  separator?: string;
  /** The rows among which the header is, and a few more. */
  top: SheetRow[];
  all: () => SheetRow[];
  warnings: string[];
}

const SEPARATORS = [",", ";", "\t", "|"];
/** How far down the header may be. */
const TITLE_ROWS = 30;
/** How many rows under a header are looked at to recognise it. */
const SAMPLE_ROWS = 20;
/** The first cell of a row that is nobody's. */
const FOOTER = /^(```|(grand )?totals?:?|(overall |group )?average)$/i;

/** A heading without case, accents, spaces, punctuation or HTML paragraphs. */
export const headingKey = (heading: string): string =>
  heading
    .replace(/<\/?(?:p|em|strong|span)>/g, "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Drops the apostrophe that keeps a spreadsheet from running a cell as a formula. */
function cleanCell(cell: string): string {
  if (!/[^ -~]|['=]/.test(cell)) return cell.trim();
  return tidyCell(cell)
    .replace(/'(?=[=+\-@])(?<=(?:^|[;\t\r\n][ "]*)')/g, "")
    .replace(/^="(.*)"$/, "$1");
}

function rowsOf(text: string, delimiter: string, to?: number): SheetRow[] {
  const rows: SheetRow[] = [];
  let number = 0;
  parse(text, {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    to,
    // Looking for the header must not fail on rows that this separator garbles.
    skip_records_with_error: to !== undefined,
    on_record(record: string[]) {
      if (++number > MOST_ROWS) throw new SheetError(TOO_MANY_ROWS);
      if (record.some((cell) => cell.trim() !== "")) rows.push({ number, cells: record.map(cleanCell) });
      return to === undefined ? null : record;
    },
  });
  return rows;
}

/** A spreadsheet saves every row that was ever formatted, which can be a million empty ones. */
function withoutEmptyEnd(text: string, separator: string): string {
  let end = text.length;
  while (end > 0 && `${separator} \r\n\u001a`.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function textReadings({ text, guessedAt }: Decoded): Reading[] {
  if (text.trim() === "") throw new SheetError("The file is empty.");
  const warnings: string[] = [];
  if (guessedAt !== undefined) {
    const guess = `The file is not UTF-8. It was read as Windows-1252, which gives ${quote(wordAt(text, guessedAt))}.`;
    warnings.push(`${guess} If that is wrong, save it as “CSV UTF-8”.`);
  }
  // Those that the text lacks all read it as one column.
  const lacked = SEPARATORS.filter((separator) => !text.includes(separator));
  return SEPARATORS.filter((separator) => !lacked.includes(separator, 1)).map((separator) => ({
    separator,
    warnings,
    top: rowsOf(text.slice(0, 200_000), separator, TITLE_ROWS + SAMPLE_ROWS),
    all() {
      try {
        return rowsOf(withoutEmptyEnd(text, separator), separator);
      } catch (error) {
        if (!(error instanceof CsvError)) throw error;
        throw new SheetError(`A quotation mark is never closed, or is out of place, after row ${error.records}.`);
      }
    },
  }));
}

/** A hidden sheet is read only when it is named. */
function workbookReadings(file: Uint8Array, wanted: string | undefined): Reading[] {
  const sheets = readWorkbook(file);
  const chosen = sheets.filter(({ name, hidden }) => (wanted ? name.toLowerCase() === wanted.toLowerCase() : !hidden));
  if (wanted && chosen.length === 0)
    throw new SheetError(
      `No sheet is called ${quote(wanted)}. There are: ${sheets.map(({ name }) => quote(name)).join(", ")}.`,
    );
  const filled = chosen
    .map(({ name, rows }) => ({ name, top: rows(TITLE_ROWS + SAMPLE_ROWS), all: () => rows() }))
    .filter(({ top }) => top.length > 0);
  if (filled.length === 0) throw new SheetError("The file is empty.");
  return filled.map((reading) => {
    const others = filled.filter((other) => other !== reading).map(({ name }) => quote(name));
    const warning = `Only the sheet ${quote(reading.name)} was read, and not ${others.join(", ")}.`;
    return { ...reading, warnings: others.length > 0 ? [warning] : [] };
  });
}

/**
 * Reads .xlsx, or CSV in any usual encoding and separator. The header is the row that `recognises` rates highest, given
 * some of the rows below it, which also settles the sheet or the separator. `noHeader` is the message if there is none.
 */
export function readSheet(
  file: Uint8Array,
  recognises: (cells: string[], below: SheetRow[], number: number) => number,
  noHeader: string,
  { sheet, decoded }: { sheet?: string; decoded?: Decoded } = {},
): Sheet {
  const best = (isWorkbook(file) ? workbookReadings(file, sheet) : textReadings(decoded ?? decode(file)))
    .flatMap((reading) =>
      reading.top.flatMap(({ number, cells }, index) => {
        if (number > TITLE_ROWS || cells.length > MOST_COLUMNS) return [];
        const count = recognises(cells, reading.top.slice(index + 1, index + 1 + SAMPLE_ROWS), number);
        // A workbook's rows end at their last cell, so their lengths say nothing.
        return [{ reading, number, cells, count, width: reading.separator ? cells.length : 0 }];
      }),
    )
    .sort((a, b) => b.count - a.count || b.width - a.width)[0];
  if (!best?.count) throw new SheetError(noHeader);
  const { separator, all, warnings } = best.reading;
  const header = best.cells.slice(0, best.cells.findLastIndex((cell) => cell !== "") + 1);
  const repeatsHeader = (cells: string[]): boolean => header.every((heading, column) => cells[column] === heading);
  const rows = all().filter(
    ({ number, cells }) => number > best.number && !repeatsHeader(cells) && !FOOTER.test(cells.find(Boolean) ?? ""),
  );
  const spilt = separator && rows.find(({ cells }) => cells.slice(best.cells.length).some((cell) => cell !== ""));
  if (spilt) {
    throw new SheetError(
      `Row ${spilt.number} has more cells than the header. Put quotation marks round a cell that holds ${JSON.stringify(separator)}.`,
    );
  }
  return { header, number: best.number, rows, warnings };
}

/** Where a spreadsheet that splits at semicolons or tabs would start a cell, and find a formula. */
const INNER_FORMULA = /(?=[=+\-@])(?<=[;\t\r\n][ "]*)/g;

/** Lines of CSV in which no cell runs as a formula. */
function writeRows(rows: readonly Cell[][], quoted: boolean): string {
  const defused = (cell: Cell): Cell => (typeof cell === "string" ? cell.trim().replace(INNER_FORMULA, "'") : cell);
  return stringify(
    rows.map((row) => row.map(defused)),
    {
      record_delimiter: "\r\n",
      escape_formulas: true,
      quoted_match: /[;\t\r\n]/,
      quoted,
      quoted_empty: quoted || undefined,
    },
  );
}

/** With the byte-order mark that makes Excel open it as UTF-8. */
export const writeSheet = (rows: readonly Cell[][], quotesAll = false): string => `\ufeff${writeRows(rows, quotesAll)}`;
