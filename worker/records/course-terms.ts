import { type Terms, usualTerms } from "../../shared/quiz/scoring/rules.ts";
import type { Paper } from "../../shared/quiz/variants/paper.ts";
import type { LearnerCaller } from "../access/caller.ts";
import { type Sql, sql } from "../db/sql.ts";

const lmsEnd = sql`coalesce(lms_dates ->> 'closes', lms_dates ->> 'due')`;

/** An extension, or if that is later the last date that an LMS has given anyone in the activity, with their extra days. */
const orLmsEnd = (due: Sql, activity: Sql): Sql => sql`nullif(max(coalesce(${due}, ''),
  coalesce((SELECT max(${lmsEnd}) FROM learners WHERE activity = ${activity} AND lms_dates IS NOT NULL), ''),
  coalesce((SELECT max(strftime('%Y-%m-%dT%H:%M:%fZ', ${lmsEnd}, helped.extra_days || ' days'))
    FROM students helped CROSS JOIN learners seat ON seat.student = helped.id AND seat.activity = ${activity}
    WHERE helped.course = (SELECT course FROM activities WHERE id = ${activity}) AND helped.extra_days > 0), '')), '')`;

const longest = sql`json_object(
  'due', ${orLmsEnd(sql`(SELECT max(due) FROM learners WHERE activity = t.id AND due IS NOT NULL)`, sql`t.id`)},
  'extraDays', (SELECT coalesce(max(extra_days), 0) FROM students WHERE course = c.id AND extra_days > 0))`;

/** Solutions are not released by an earlier term's dates. */
const never = sql`json_object('due', '9999-12-31T00:00:00Z', 'extraDays', 0)`;

/** For the learner `l`: the JSON of `CourseTerms`, or NULL outside a course. The same terms give the same text. */
const courseTermsJson = sql`(
  SELECT json_object('dates', json(t.dates), 'lms', json(l.lms_dates), 'extraDays', coalesce(s.extra_days, 0),
    'extraAttempts', coalesce(s.extra_attempts, 0), 'timeFactor', coalesce(s.time_factor, 1),
    'isOver', json(iif(c.archived OR t.position IS NULL, 'true', 'false')),
    'longest', json(CASE WHEN t.is_stale AND t.dates IS NULL AND coalesce(l.lms_dates ->> 'due', l.lms_dates ->> 'closes') IS NULL
      THEN ${never} WHEN c.solutions_wait THEN ${longest} END))
  FROM activities t JOIN courses c ON c.id = t.course LEFT JOIN students s ON s.id = l.student WHERE t.id = l.activity)`;

/** For the learner `l`: the JSON of `MostTime`. It costs nothing until they start a clock. */
const mostTimeJson = sql`CASE WHEN l.started_at IS NOT NULL THEN (
  SELECT json_object('due', ${orLmsEnd(sql`max(due)`, sql`l.activity`)},
    'addedMinutes', coalesce(max(added_minutes), 0), 'reopenedUntil', max(reopened_until),
    'extraDays', (SELECT coalesce(max(extra_days), 0) FROM students
      WHERE course = (SELECT course FROM activities WHERE id = l.activity) AND extra_days > 0),
    'timeFactor', (SELECT coalesce(max(time_factor), 1) FROM students
      WHERE course = (SELECT course FROM activities WHERE id = l.activity) AND time_factor > 1))
  FROM learners INDEXED BY learners_with_more_time WHERE quiz = l.quiz AND activity IS l.activity
    AND (due IS NOT NULL OR added_minutes > 0 OR reopened_until IS NOT NULL)) END`;

/** Terms as they were read, which a later statement can check are still so. */
export interface StoredTerms extends Terms {
  courseJson?: string | null;
  paper?: Paper | null;
  paperJson?: string | null;
  mostTimeJson?: string | null;
}

/** Of `learners l`: their terms but for their paper, which bears on no mark. */
export const timingColumns = sql`l.due, l.extra_attempts AS extraAttempts, ${courseTermsJson} AS courseJson,
  l.started_at AS startedAt, l.added_minutes AS addedMinutes, l.reopened_until AS reopenedUntil, ${mostTimeJson} AS mostTimeJson`;

/** Of `learners l`, for `withCourseTerms`. */
export const termsColumns = sql`${timingColumns}, l.paper AS paperJson`;

export const withCourseTerms = <Row extends StoredTerms>(row: Row): Row => ({
  ...row,
  course: JSON.parse(row.courseJson ?? "null"),
  paper: JSON.parse(row.paperJson ?? "null"),
  mostTime: JSON.parse(row.mostTimeJson ?? "null"),
});

/** Whether the learner `l` works under these terms. `mostTime` bears only on what follows their last answer. */
export const hasTerms = ({
  due,
  extraAttempts,
  courseJson,
  startedAt,
  addedMinutes = 0,
  reopenedUntil,
}: StoredTerms): Sql =>
  sql`l.due IS ${due} AND l.extra_attempts = ${extraAttempts}
    AND l.started_at IS ${startedAt} AND l.added_minutes = ${addedMinutes} AND l.reopened_until IS ${reopenedUntil}
    AND ${courseJson ? sql`${courseTermsJson} = ${courseJson}` : sql`l.activity IS NULL`}`;

const MOST_REMEMBERED = 5000;
const remembered = new Map<string, StoredTerms>();

/** The caller's own place, then their class's. */
const placesOf = (caller: LearnerCaller): string[] => [
  `${caller.quiz} ${caller.id} ${caller.key}`,
  ...(caller.role === "student" ? [`${caller.quiz} ${caller.course}`] : []),
];

export function rememberTerms(
  caller: LearnerCaller,
  { due, extraAttempts, course, courseJson, paper, startedAt, addedMinutes, reopenedUntil }: StoredTerms,
): void {
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  const [own = "", common] = placesOf(caller);
  remembered.set(own, { due, extraAttempts, course, courseJson, paper, startedAt, addedMinutes, reopenedUntil });
  const isUsual = due === null && extraAttempts + (course?.extraAttempts ?? 0) + (course?.extraDays ?? 0) === 0;
  if (common && isUsual) remembered.set(common, { due, extraAttempts, course, courseJson });
}

/** A guess, from what was last seen: whatever is written on the strength of it must check `hasTerms`. */
export function likelyTerms(caller: LearnerCaller): StoredTerms | undefined {
  const seen = placesOf(caller)
    .map((place) => remembered.get(place))
    .find(Boolean);
  return seen ?? (caller.role === "learner" ? usualTerms : undefined);
}
