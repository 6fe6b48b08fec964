/** Most cells are tidy already, and testing is quicker than replacing. */
export const tidy = (cell = ""): string =>
  (/[^ -~]| {2}/.test(cell) ? cell.replace(/[\s\p{Cc}]+/gu, " ") : cell).trim();

/** The address in a cell such as "Zoë <ZOE@example.edu>", or nothing. */
export function addressIn(cell: string): string {
  if (!cell.includes("@")) return "";
  if (/^[\w.+-]+@[\w.-]+$/.test(cell)) return cell.toLowerCase();
  const words = cell.replace(/^mailto:/i, "").split(/[\s<>]+/);
  return words.find((word) => /^[^@,;|]+@[^@,;|]+$/.test(word))?.toLowerCase() ?? "";
}

/** Without Brightspace's # and Excel's apostrophe before it, and without the dress of a number: 1,001.0 is 1001. */
export function idIn(cell: string): string {
  const id = cell.replace(/^[#']/, "").replace(/(?<=^\d[\d,]*)[.,]00?$/, "");
  if (/^(?:-+|n\/a|nan|null|none|(?:div\/0|ref|value|num)!|name\?)$/i.test(id)) return "";
  return /^[1-9]\d{0,2}(?:(?:,\d{3})+|(?:[.\s]\d{3}){2,})$/.test(id) ? id.replace(/\D/g, "") : id;
}

export const isRounded = (id: string): boolean => /^\d(?:[.,]\d+)?E\+\d+$/i.test(id);

const DATE_OR_MARK = /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?(?:T.*)?|\d\d?[-/.]\w{1,3}[-/.]\d{2,4}|\d{1,3}\.\d+)$/;

/** Whether a cell looks like a student number or a user name with digits, whatever its heading. */
export function isCode(cell: string): boolean {
  const id = idIn(cell);
  return isRounded(id) || (/^[\p{L}\d][\p{L}\d./_-]{3,40}$/u.test(id) && /\d/.test(id) && !DATE_OR_MARK.test(id));
}

export const isWords = (cell: string): boolean => /^\p{L}[\p{L}\p{M} .,'’()·・-]*$/u.test(cell);

/** 1 to n or 0 to n - 1, in any order, since a list may have been sorted after it was numbered. */
export function areRowNumbers(cells: readonly string[]): boolean {
  const numbers = new Set(cells.map((cell) => idIn(cell).replace(/\.$/, "")));
  const start = numbers.has("0") ? 0 : 1;
  return cells.length > 1 && cells.every((_, index) => numbers.has(String(start + index)));
}
