// Canvas's results do not say who gave a mark. But a result keeps the comment of the tool's last score when a teacher
// changes the mark, and Canvas shows no comment that is blank. So each score states its own share of full marks in spaces
// and tabs. That outlasts any note that a restore or a fault loses here.

const DIGITS = 32;
const UNIT = 1_000_000;

export const stampFor = (share: number): string =>
  Math.round(share * UNIT)
    .toString(2)
    .padStart(DIGITS, "0")
    .replaceAll("0", " ")
    .replaceAll("1", "\t");

/** Undefined for any other comment, and for a stamp that was trimmed or otherwise tidied. */
export function stampIn(comment: unknown): number | undefined {
  if (typeof comment !== "string" || comment.length !== DIGITS || /[^ \t]/.test(comment)) return undefined;
  return Number.parseInt(comment.replaceAll(" ", "0").replaceAll("\t", "1"), 2) / UNIT;
}
