import type { Env } from "../../env.ts";
import { NoReply, type Received } from "../../http/outbound.ts";
import { Problem } from "../../http/problem.ts";
import { platformsFor } from "../../records/lti/courses.ts";
import { type ReviewPlace, speedGraderFields } from "../../records/lti/review-address.ts";
import { SCORE_SCOPE } from "../../records/lti/spec.ts";
import type { Entry } from "../../records/outbox-claims.ts";
import type { Cause } from "../../records/shapes/delivery.ts";
import { stampFor } from "../lms/canvas-stamp.ts";
import { isNewSubmission } from "../lms/canvas-submission.ts";
import { type Column, type LmsMark, readMarks, serviceOf } from "../lms/results.ts";
import { lmsServices, type ServiceReply } from "../lms/services.ts";
import { isOwnMark, isStamped, markIn, reasonToKeep, shareOf } from "../lms/whose-mark.ts";
import type { Allowance } from "../outbox/allowance.ts";
import type { Hold, Outcome, Parcel, Sender } from "../outbox/sender.ts";

interface Link extends Column, ReviewPlace {
  family: string;
  readsResults: number;
  isFromBackup: number;
}

/** One student's mark needs more than one page only where an LMS ignores the filter. */
const MOST_PAGES = 5;

/** Moodle compares a score's time, in whole seconds, with when it saved the one before. */
const LEAST_GAP = 1100;

function bodyOf(
  { learner, score, maximum, earnedAt }: Parcel,
  link: Link,
  { isNew, replaces }: { isNew: boolean; replaces: boolean },
): string {
  return JSON.stringify({
    userId: learner.lmsUser,
    scoreGiven: score,
    scoreMaximum: maximum,
    // Any other progress erases the grade in Moodle or Canvas.
    activityProgress: "Completed",
    gradingProgress: "FullyGraded",
    // The time of sending: Moodle would refuse a score that had waited in the outbox.
    timestamp: new Date().toISOString(),
    comment: link.family === "canvas" ? stampFor(score / maximum) : undefined,
    submission: earnedAt && { submittedAt: earnedAt },
    // With prioritize_non_tool_grade Canvas keeps any mark that it has, even ours, so it is only for a first one.
    "https://canvas.instructure.com/lti/submission":
      link.family === "canvas"
        ? { new_submission: isNew, prioritize_non_tool_grade: !replaces, ...speedGraderFields(link, learner.lmsUser) }
        : undefined,
  });
}

function isPassing({ status, text }: Received): boolean {
  if (status === 400) return /timestamp/i.test(text);
  if (status === 403) return /rate limit/i.test(text);
  return [408, 409, 429].includes(status) || status >= 500;
}

// Without a token, the LMS has often failed to fetch our key, which may pass. So may a reply that makes no sense.
const outcomeOf = (received: ServiceReply): Outcome => ({
  received,
  isFinal: !received.isUngranted && received.status >= 300 && !isPassing(received),
});

function holdFor(cause: Cause, { score, maximum }: Parcel, kept?: LmsMark): Hold {
  const reply = kept ? "Another mark was left as it is." : "The mark is no longer in the LMS's gradebook.";
  return { cause, reply, kept: kept && { score: kept.score, maximum: kept.maximum }, held: { score, maximum } };
}

/** Why the score must wait, or else whether it is meant to replace a mark. */
async function lookFirst(link: Link, parcel: Parcel): Promise<Outcome | Hold | { replaces: boolean }> {
  const { notes } = parcel.entry;
  if (notes.isForced) return { replaces: true };
  if (notes.isMissing) return holdFor("missing", parcel);
  if (link.isFromBackup) notes.isBehind = true;
  // Moodle itself keeps a mark that a teacher gives later. Canvas does not.
  const mustLook = link.readsResults && (link.family === "canvas" || notes.isBehind);
  if (notes.hasLanded && !mustLook) return { replaces: true };
  if (!link.readsResults) {
    const earlier = markIn(notes.earlier);
    if (earlier && shareOf(earlier) > shareOf(parcel)) return holdFor("earlier-mark", parcel, earlier);
    return { replaces: earlier !== undefined || parcel.entry.sent !== null };
  }
  const user = parcel.learner.lmsUser ?? "";
  const marks = await readMarks(link, MOST_PAGES, user).catch((error) => {
    if (!(error instanceof NoReply)) throw error;
    return error;
  });
  if (marks instanceof NoReply) return { cause: "unread", reply: marks.message, isFinal: false };
  if (!(marks instanceof Map)) {
    const lowersNothing = parcel.score === parcel.maximum && link.family !== "canvas";
    return lowersNothing ? { replaces: true } : { ...outcomeOf(marks), cause: "unread" };
  }
  const mark = marks.get(user);
  if (!mark) return { replaces: false };
  const cause = reasonToKeep(mark, parcel, link.family);
  if (cause) return holdFor(cause, parcel, mark);
  // A post that was never noted as taken did arrive, and made its submission.
  if (!notes.hasLanded && (isStamped(mark) || (parcel.entry.sent === "?" && isOwnMark(mark, parcel))))
    Object.assign(notes, { hasLanded: true, submittedAt: parcel.entry.sentAt ?? 0 });
  return { replaces: true };
}

async function send(link: Link, parcel: Parcel): Promise<Outcome | Hold> {
  const { entry } = parcel;
  if (parcel.maximum === 0)
    throw new Problem(422, "no-points", "The quiz has no points, so there is no score to send.");
  const url = serviceOf(link, "scores").href;
  // The first release kept no notes.
  const taken = markIn(entry.sent);
  if (taken) entry.notes = { given: [shareOf(taken)], hasLanded: true, submittedAt: entry.sentAt ?? 0, ...entry.notes };
  const found = await lookFirst(link, parcel);
  if (!("replaces" in found)) return found;
  const pause = entry.sentAt === null ? 0 : Math.min(LEAST_GAP, entry.sentAt + LEAST_GAP - Date.now());
  if (pause > 0) await scheduler.wait(pause);

  const post = (isNew: boolean): Promise<ServiceReply> =>
    link.services.call(link.platform, {
      scope: SCORE_SCOPE,
      url,
      method: "POST",
      headers: { "Content-Type": "application/vnd.ims.lis.v1.score+json" },
      body: () => bodyOf(parcel, link, { isNew, ...found }),
    });
  entry.notes.given = [...new Set([...(entry.notes.given ?? []), shareOf(parcel)])];
  const isNew = link.family === "canvas" && isNewSubmission(parcel);
  let received = await post(isNew);
  // Canvas's attempts may all have gone on our own earlier submissions, and the mark matters more than its time.
  const { hasLanded, earlier, isForced, replacing } = entry.notes;
  const isOrdered = isForced || replacing !== undefined;
  const mayHaveSubmitted = hasLanded || isOrdered || entry.sent !== null || earlier !== undefined;
  if (isNew && mayHaveSubmitted && received.status === 422 && /attempts/i.test(received.text))
    received = await post(false);
  if (received.ok) {
    const submittedAt = isNew && parcel.earnedAt ? Date.parse(parcel.earnedAt) : entry.notes.submittedAt;
    entry.notes = { given: [shareOf(parcel)], hasLanded: true, submittedAt };
  }
  return outcomeOf(received);
}

/** Assignment and Grade Services. */
export async function ltiSender(
  env: Env,
  entries: readonly Entry[],
  allowance: Allowance,
  services = lmsServices(env, allowance),
): ReturnType<Sender> {
  const rows = await platformsFor(
    env.DB,
    entries.map(({ id }) => id),
  );
  return new Map(
    rows.map(({ entry, platform, ...course }) => [
      entry,
      {
        receiver: platform.id,
        send: (parcel) => send({ env, platform, services, lineItem: parcel.entry.target, ...course }, parcel),
      },
    ]),
  );
}
