export class DamagedBackup extends Error {}

const GET_ANOTHER = "Use the file as it was first saved, or take a new backup.";

/** What a file that does not start as a backup may be, by its first characters when read as UTF-8. */
const others: [RegExp, string][] = [
  [
    // biome-ignore lint/suspicious/noControlCharactersInRegex: archives start with them
    /^(PK[\x03\x05]|\x1f\ufffd|7z\ufffd|Rar!|\ufffd7zXZ|BZh\d)|^.{257}ustar/s,
    "It is a zip file or another archive. Unpack it, and give the file inside whose name ends in .backup.",
  ],
  [
    /^\ufffd{0,2}\0{0,5}(\ufffd{2})?[\da-f]\0/,
    "An editor has saved it as “Unicode” (UTF-16 or UTF-32). Use the file as it was first saved, or save this one again as UTF-8.",
  ],
  [/^\{\\rtf/, `A word processor has saved it as rich text. ${GET_ANOTHER}`],
  [/^</, "It is a web page, and no backup. The link to the file may have led to a page: download the file itself."],
  [/^[[{]/, "It is not a backup, and may be a quiz or an export. A backup comes from Status in /teach."],
  [/^SQLite format/, "It is a database, and no backup. A backup comes from Status in /teach."],
  [/tollens-backup/, `It has been altered at its start, perhaps in an editor or a spreadsheet. ${GET_ANOTHER}`],
];

export const foreign = (start: string): DamagedBackup =>
  new DamagedBackup(
    others.find(([pattern]) => pattern.test(start))?.[1] ??
      "It is not a backup made by Tollens, or its start is missing. A backup comes from Status in /teach.",
  );

export const empty = (): DamagedBackup =>
  new DamagedBackup("It is empty. Its download or copy may have failed: fetch it again.");

export const cutShort = (): DamagedBackup =>
  new DamagedBackup(
    "It is cut short: its end is missing. The backup, or a download or copy of it, stopped before it was complete. Fetch it again, or take a new backup.",
  );

export const overlong = (): DamagedBackup =>
  new DamagedBackup(`It has been altered: something has been added after its end. ${GET_ANOTHER}`);

/** Bytes that are not UTF-8, or UTF-8 that was read as Windows-1252 and saved again. */
const MISREAD = /\ufffd|[ÂÃ][\x80-\xbf]|â[\x80-\x9f€ˆ†‡Š]/;

/** For a line that does not match its checksum. */
export function altered(line: number, text: string): DamagedBackup {
  const cause = MISREAD.test(text)
    ? "Its accents and logic signs seem to have been saved in another encoding."
    : "Saving it from an editor, or pasting it into an email, can do that.";
  return new DamagedBackup(`It has been altered or damaged, at line ${line}. ${cause} ${GET_ANOTHER}`);
}
