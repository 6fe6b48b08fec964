import { strToU8, zipSync } from "fflate/browser";
import { type Cell, columnLetters } from "../table.ts";

export const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
/** Excel calls a file with a longer cell damaged. */
const LONGEST_CELL = 32_767;
/** Packing a class's sheet takes longer than all the rest of a request, and saves little that matters. */
const LONGEST_UNPACKED = 1_000_000;

/** Text stays text when it is edited, so that a corrected "-p" or "0110" is kept as typed. */
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0"/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const escaped = (text: string): string =>
  text
    .replace(
      /_(?=x[\da-fA-F]{4})|[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");

function cellXml(cell: Cell, letters: string, row: number): string {
  if (cell === null) return "";
  const place = `r="${letters}${row}"`;
  if (typeof cell === "number" && Number.isFinite(cell)) return `<c ${place}><v>${cell}</v></c>`;
  if (cell === "") return `<c ${place} s="1"/>`;
  const whole = String(cell);
  const text = escaped(whole.length > LONGEST_CELL ? `${whole.slice(0, LONGEST_CELL - 1)}…` : whole);
  return `<c ${place} s="${row === 1 ? 2 : 1}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function sheetXml(rows: readonly Cell[][]): string {
  const widths = (rows[0] ?? []).map((_, column) => {
    const longest = Math.max(...rows.slice(0, 50).map((row) => String(row[column] ?? "").length));
    return `<col min="${column + 1}" max="${column + 1}" width="${Math.min(50, Math.max(8, longest + 2))}" customWidth="1"/>`;
  });
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const letters = Array.from({ length: width }, (_, column) => columnLetters(column));
  const lines = rows.map(
    (cells, index) =>
      `<row r="${index + 1}">${cells.map((cell, column) => cellXml(cell, letters[column] ?? "", index + 1)).join("")}</row>`,
  );
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const columns = widths.length > 0 ? `<cols>${widths.join("")}</cols>` : "";
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews>${columns}<sheetData>${lines.join("")}</sheetData></worksheet>`;
}

function linksXml(targets: Record<string, string>): string {
  const links = Object.entries(targets).map(
    ([kind, target], index) => `<Relationship Id="rId${index + 1}" Type="${LINKS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join("")}</Relationships>`;
}

const typeXml = (path: string, kind: string): string =>
  `<Override PartName="/xl/${path}.xml" ContentType="${XLSX_TYPE.replace(/sheet$/, kind)}+xml"/>`;

/** An .xlsx file of one sheet, whose first row is its header. A text is never a formula or a number. */
export function writeWorkbook(rows: readonly Cell[][]): Uint8Array<ArrayBuffer> {
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${typeXml("workbook", "sheet.main")}${typeXml("worksheets/sheet1", "worksheet")}${typeXml("styles", "styles")}</Types>`,
    "_rels/.rels": linksXml({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${LINKS}"><bookViews><workbookView/></bookViews><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": linksXml({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
    "xl/styles.xml": STYLES,
    "xl/worksheets/sheet1.xml": sheetXml(rows),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const files = Object.entries(parts).map(([path, xml]) => {
    const level = xml.length > LONGEST_UNPACKED ? 3 : 0;
    return [path, [strToU8(declaration + xml), { level }]];
  });
  // A fixed date makes the same rows the same bytes.
  return zipSync(Object.fromEntries(files), { mtime: "2000-01-01T12:00" });
}
