import type { Cause, Delivery } from "../../records/shapes/delivery.ts";

const causes: Record<Cause, string> = {
  "higher-mark":
    "The LMS has a higher mark than the work here earns, as after a restore of the course or of Tollens. It stays until the student reaches it, or it is replaced from here.",
  "earlier-mark":
    "The student had a higher mark in the course that this one continues, and the LMS does not say whether it still has it. Nothing is sent until they beat it.",
  "teachers-mark":
    "The LMS has a mark that Tollens does not recognise, so it is taken for a teacher's own. It stays until it is cleared there or replaced from here.",
  missing:
    "The mark is gone from the LMS, as after a course reset or an unenrolment. Resend it, or open the activity in the LMS to let the student start afresh.",
  unread: "The LMS did not say what mark it has, so this score was held back in case it would lower one.",
};

const NOT_A_STUDENT = "The LMS does not count this person as a student of the course. They may have been unenrolled.";

/** The first whose pattern fits “status reply” holds. */
const lmsReplies: [RegExp, string][] = [
  [
    /no access token/,
    "The LMS would not let Tollens in. Its administrator should check that the tool is active, and that the LMS can fetch Tollens's key.",
  ],
  [/^429|^403 .*rate limit/is, "The LMS asked Tollens to slow down."],
  [/^409|^400 .*timestamp/is, "The LMS holds a mark that it takes to be newer. Its clock may be ahead."],
  [/^422 .*attempts/is, "The student has no attempts left in the LMS. Allow another there, then resend."],
  [/^422 .*unpublished/is, "The assignment is not published in the LMS. Publish it, then resend."],
  [/^4.*(concluded|course has ended)/is, "The course has ended in the LMS, which takes no more marks for it."],
  [/^4.*(not a student|not found in course)|^400 (\[\])?$/is, NOT_A_STUDENT],
  [/^(404|410)/, "The LMS cannot find this gradebook column. The activity or its course may have been deleted."],
  [/^401/, "The LMS refused Tollens's access. Its administrator should check that the tool may send grades."],
  [
    /^403/,
    "The LMS does not allow this mark. The person may have left the course, or the tool may not send grades there.",
  ],
];

/** What went wrong, for a teacher. */
export function explain({ kind, failure: { status, reply, cause } }: Pick<Delivery, "kind" | "failure">): string {
  const known = kind === "lti" && status !== null && lmsReplies.find(([pattern]) => pattern.test(`${status} ${reply}`));
  if (cause) return known ? `${known[1]} ${causes[cause]}` : causes[cause];
  if (known) return known[1];
  if (status === null) return reply;
  const receiver = kind === "lti" ? "The LMS" : "The receiver";
  if (status >= 500) return `${receiver} had a fault of its own.`;
  return status < 400 ? `${receiver} has moved, or wants someone to sign in.` : `${receiver} refused the score.`;
}
