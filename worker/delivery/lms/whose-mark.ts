import type { Cause } from "../../records/shapes/delivery.ts";
import type { Parcel } from "../outbox/sender.ts";
import type { LmsMark, ReadMark } from "./results.ts";

export const shareOf = ({ score, maximum }: LmsMark): number => score / maximum;

/** From the outbox's “score/maximum”. */
export function markIn(contents: string | null | undefined): LmsMark | undefined {
  const [score, maximum] = (contents ?? "").split("/").map(Number);
  return score !== undefined && maximum ? { score, maximum } : undefined;
}

/** An LMS may round to two decimals of its own scale. */
const isAbout = (mark: LmsMark, share: number): boolean =>
  Math.abs(shareOf(mark) - share) <= Math.max(0.0001, 0.0051 / Math.max(1, mark.maximum));

/** It is what Tollens last sent, whether or not that was noted here. */
export const isStamped = (mark: ReadMark): boolean => mark.stamp !== undefined && isAbout(mark, mark.stamp);

/** It is this score or one that was noted as given. A stamp that differs shows that a teacher only chose the same number. */
export function isOwnMark(mark: ReadMark, parcel: Parcel): boolean {
  if (isAbout(mark, shareOf(parcel))) return true;
  const isNoted = parcel.entry.notes.given?.some((share) => isAbout(mark, share)) ?? false;
  return isNoted && (mark.stamp === undefined || isStamped(mark));
}

/** Why the score must not replace the mark that the LMS has, if it must not. */
export function reasonToKeep(mark: ReadMark, parcel: Parcel, family: string): Cause | undefined {
  if (isOwnMark(mark, parcel)) return undefined;
  const { hasLanded, earlier, isBehind, replacing } = parcel.entry.notes;
  if (replacing !== undefined && isAbout(mark, replacing)) return undefined;
  const inherited = markIn(earlier);
  const isInherited = !hasLanded && inherited !== undefined && isAbout(mark, shareOf(inherited));
  if (isStamped(mark)) {
    // Otherwise it was earned by work that is not here, and is not lowered.
    if ((hasLanded || parcel.entry.sent === "?") && !isInherited && !isBehind) return undefined;
  } else if (family === "canvas") {
    // Canvas copies no marks with a course, so its own zero for missing work is the only other that no teacher gave.
    const isAutomatic = mark.stamp === undefined && (isInherited || (!hasLanded && mark.score === 0));
    if (!isAutomatic) return "teachers-mark";
  }
  return shareOf(mark) > shareOf(parcel) ? "higher-mark" : undefined;
}
