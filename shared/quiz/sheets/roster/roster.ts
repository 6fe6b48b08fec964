import { quote } from "../../../syntax/errors.ts";
import { decodeNames, EncodingError, type NamesText } from "../../encodings/legacy.ts";
import { headingKey, readSheet, type Sheet, SheetError, type SheetRow } from "../sheet.ts";
import { isWorkbook } from "../xlsx/read.ts";
import { addressIn, idIn, isRounded, tidy } from "./cells.ts";
import { type Column, type ColumnChoices, type Layout, layoutOf } from "./columns.ts";
import { releasedReader } from "./earlier-reading.ts";
import { lacksHeader, tableStart } from "./header.ts";
import { type RosterField, rosterFields } from "./headings.ts";

export interface Person {
  /** The student number or user name; failing that the e-mail address; failing that the name. */
  externalId: string;
  name: string;
  email: string | null;
}

export interface RosterEntry extends Person {
  row: number;
  /** Undefined if the file has no column of them. */
  section?: string | null;
  /** What else on the row may have been stored as its id, from a file with other columns. */
  otherIds: string[];
  /** What version 1.0 made of the row. */
  released: () => Person;
}

interface RosterColumn {
  /** From 1. */
  number: number;
  heading: string;
  sample: string;
  /** Empty if it is not used. */
  takenAs: (RosterField | "row-number")[];
}

export interface Roster {
  entries: RosterEntry[];
  columns: RosterColumn[];
  /** Null for a workbook. */
  encoding: string | null;
  warnings: string[];
}

export interface RosterOptions extends ColumnChoices {
  encoding?: string;
  sheet?: string;
  /** Only a course has them. */
  hasSections?: boolean;
}

/** A file that was read as a table, whose columns may have been taken wrongly. */
export class RosterError extends SheetError {
  readonly reading: Pick<Roster, "columns" | "encoding">;

  constructor(message: string, reading: RosterError["reading"]) {
    super(message);
    this.reading = reading;
  }
}

export const NAME_LENGTH = 200;
const MOST_STUDENTS = 10_000;
const NO_HEADER = "No header row was found. Name the columns, for example: Name, Email, Student ID.";

/** Rows of a Canvas gradebook that are not students. */
const NOT_A_STUDENT = /^(points possible|student, test|test student)$/i;

function textOf(file: Uint8Array, encoding: string | undefined): NamesText | undefined {
  try {
    return isWorkbook(file) ? undefined : decodeNames(file, encoding);
  } catch (error) {
    throw error instanceof EncodingError ? new SheetError(error.message) : error;
  }
}

function tableOf(sheet: Sheet, choices: ColumnChoices): Sheet {
  const { number, header, rows, warnings } = sheet;
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), header.length);
  const padded = (cells: string[]): string[] => Array.from({ length: width }, (_, index) => cells[index] ?? "");
  if (lacksHeader(header, choices)) {
    const warning = "The file has no header row, so its columns were told by what they hold.";
    return { number, header: padded([]), rows: [{ number, cells: header }, ...rows], warnings: [...warnings, warning] };
  }
  // Under its header Canvas has rows about the assignments, in the teacher's language.
  const keys = header.map(headingKey);
  const start = keys.includes("sisloginid") ? rows.findIndex(({ cells }) => cells[keys.indexOf("id")]) : 0;
  return { ...sheet, header: padded(header), rows: rows.slice(Math.max(0, start)) };
}

function personOn({ cells }: SheetRow, layout: Layout): Person | undefined {
  const cell = (column: Column | undefined): string => (column ? tidy(cells[column.index]) : "");
  const id = [layout.id, ...layout.spareIds].map((column) => idIn(cell(column))).find(Boolean) ?? "";
  const email = addressIn(cell(layout.email));
  const name = cell(layout.name) || `${cell(layout.first)} ${cell(layout.last)}`.trim() || email || id;
  return name && !NOT_A_STUDENT.test(name)
    ? { externalId: id || email || name, name, email: email || null }
    : undefined;
}

function faultOf({ row, externalId, name, email }: RosterEntry, earlier: RosterEntry | undefined): string | undefined {
  if (isRounded(externalId))
    return `Row ${row}: a spreadsheet has rounded the id to ${externalId}. Upload the LMS's own export instead.`;
  if ([name, externalId, email ?? ""].some(({ length }) => length > NAME_LENGTH))
    return `Row ${row}: a name, id or address can have at most ${NAME_LENGTH} characters.`;
  if (!earlier) return undefined;
  // The same student in two sections is one learner, but two of one name may be two people.
  if (earlier.name === name && (externalId !== name || email)) return undefined;
  return `Rows ${earlier.row} and ${row} are both ${quote(externalId)}. Give each student an id or an e-mail address of their own.`;
}

const described = (layout: Layout): RosterColumn[] =>
  layout.columns.map((column) => {
    const fields = rosterFields.filter((field) => layout[field] === column);
    return {
      number: column.index + 1,
      heading: tidy(column.heading).slice(0, NAME_LENGTH),
      sample: tidy(column.filled[0]).slice(0, NAME_LENGTH),
      takenAs: fields.length === 0 && layout.rowNumbers.includes(column) ? ["row-number"] : fields,
    };
  });

function doubtsAbout(layout: Layout, choices: ColumnChoices, entries: readonly RosterEntry[]): string[] {
  const { id, name, first, last, rowNumbers, possibleId } = layout;
  const [numbered] = rowNumbers;
  const called = ({ heading, index }: Column): string => `Column ${heading ? quote(heading) : index + 1}`;
  const idless = entries.filter(({ externalId, name }) => externalId === name).map(({ row }) => row);
  const doubts = [
    id &&
      (name || first || last) &&
      idless.length > 0 &&
      `Some rows have only a name or only an id: ${idless.slice(0, 10).join(", ")}. Check that they are students.`,
    !id &&
      possibleId &&
      choices.id === undefined &&
      `No column was taken as the id. ${called(possibleId)} may be one: if so, choose it.`,
    !id &&
      numbered &&
      choices.id === undefined &&
      `${called(numbered)} only numbers the rows, so it is not taken as an id.`,
    !name && !first && !last && choices.name === undefined && "No column of names was found.",
  ];
  return doubts.filter((doubt) => typeof doubt === "string");
}

/** Reads the rows only once one is asked for: most uploads need none. */
function releasedRows(read: () => Sheet): (row: number) => Person {
  let sheet: { rows: Map<number, string[]>; personOf: (cells: string[]) => Person } | undefined;
  return (row) => {
    if (!sheet) {
      const { header, rows } = read();
      sheet = { rows: new Map(rows.map(({ number, cells }) => [number, cells])), personOf: releasedReader(header) };
    }
    const cells = sheet.rows.get(row);
    return cells ? sheet.personOf(cells) : { externalId: "", name: "", email: null };
  };
}

/** Version 1.0 took every legacy encoding for Windows-1252, in which some files are no table at all. */
function asWestern(file: Uint8Array, sheet: Sheet): Sheet {
  try {
    return readSheet(file, tableStart({}), NO_HEADER);
  } catch (error) {
    if (error instanceof SheetError) return sheet;
    throw error;
  }
}

/** A class list, as an LMS, a registrar or a spreadsheet exports it. Throws `SheetError`. */
export function readRoster(file: Uint8Array, options: RosterOptions = {}): Roster {
  const { encoding, sheet: sheetName, hasSections, ...choices } = options;
  const decoded = textOf(file, encoding);
  const sheet = readSheet(file, tableStart(choices), NO_HEADER, { sheet: sheetName, decoded });
  const { header, rows, warnings } = tableOf(sheet, choices);
  if (rows.length > MOST_STUDENTS) throw new SheetError(`A roster can have at most ${MOST_STUDENTS} rows.`);
  const layout = layoutOf(header, rows, hasSections ? choices : { ...choices, section: "none" });
  const reading = { columns: described(layout), encoding: decoded?.encoding ?? null };
  const released = releasedRows(() => (decoded && decoded.encoding !== "unicode" ? asWestern(file, sheet) : sheet));
  const entries = new Map<string, RosterEntry>();
  const inTwoSections = new Set<number>();
  for (const row of rows) {
    const person = personOn(row, layout);
    if (!person) continue;
    const otherIds = [...layout.otherIds, ...layout.rowNumbers].map(({ index }) => idIn(tidy(row.cells[index])));
    const section = layout.section && { section: tidy(row.cells[layout.section.index]).slice(0, NAME_LENGTH) || null };
    const entry = { ...person, ...section, row: row.number, otherIds, released: () => released(row.number) };
    const earlier = entries.get(entry.externalId);
    const fault = faultOf(entry, earlier);
    if (fault) throw new RosterError(fault, reading);
    if (earlier?.section === null) earlier.section = entry.section;
    if (earlier && entry.section && earlier.section !== entry.section) inTwoSections.add(row.number);
    entries.set(entry.externalId, earlier ?? entry);
  }
  if (rows.length === 0) throw new SheetError("The roster has a header but no students.");
  if (entries.size === 0) throw new RosterError("No column of names, ids or addresses has a student in it.", reading);
  const guess = decoded?.sample
    ? [
        `The file is not UTF-8. It was read as ${decoded.encoding}, which gives ${quote(decoded.sample)}. If that is wrong, name another encoding, or save it as “CSV UTF-8”.`,
      ]
    : [];
  const twice = [...inTwoSections].slice(0, 10).join(", ");
  if (twice) guess.push(`A student is in one section, the first listed. These rows give another: ${twice}.`);
  return {
    ...reading,
    entries: [...entries.values()],
    warnings: [...guess, ...warnings, ...doubtsAbout(layout, choices, [...entries.values()])],
  };
}
