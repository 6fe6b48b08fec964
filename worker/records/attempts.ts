import { type Grade, isFree } from "../../shared/grading/verdict.ts";
import type { Question } from "../../shared/quiz/schema.ts";
import { attemptLimit, dueTime, endTime, type Terms } from "../../shared/quiz/scoring/rules.ts";
import { quizOn } from "../../shared/quiz/variants/paper.ts";
import { isDealt, variantId } from "../../shared/quiz/variants/variants.ts";
import { formulaLimits } from "../../shared/syntax/errors.ts";
import type { LearnerCaller } from "../access/caller.ts";
import { type Later, sharedBatch } from "../db/shared-trips.ts";
import { all, batch, first, isDuplicate, type Sql, sql, tablesOf } from "../db/sql.ts";
import { hasTerms, type StoredTerms, termsColumns, withCourseTerms } from "./course-terms.ts";
import { isCaller, type StoredLearner } from "./learners.ts";
import { costOf, type Sharer, shareOf } from "./open-rooms.ts";
import { queueForIntegrations, queueScores } from "./outbox.ts";
import { dueScores, hasReceiver, queueForLms } from "./outbox-answers.ts";
import { wasDealt } from "./papers.ts";
import { type Published, stillCurrent } from "./quizzes.ts";
import { addReceipt, type Envelope } from "./receipts.ts";
import type { Marked } from "./shapes/grade.ts";

/** One character past the limit is as unreadable as many, and takes less room. */
export const storable = (answer: string): string => answer.slice(0, formulaLimits.characters + 1).toWellFormed();

/** Of the attempt `a`, in bytes. SQLite knows these lengths without reading the text. */
export const storedSize = sql`octet_length(a.answer) + octet_length(a.grade)`;

/**
 * The bytes of the learner `l`'s answers. Free answers and unlimited attempts have no other bound, and a learner's
 * progress or regrade holds all their work in memory. Each answer counts as at least 1,000 bytes.
 */
const filled = sql`(SELECT total(max(${storedSize}, 1000)) FROM attempts a WHERE a.learner = l.id)`;
const MOST_FILLED = 4_000_000;
const hasRoom = sql`${filled} < ${MOST_FILLED}`;

/** As `hasRoom`, and the submission `sent` also fits the share of someone whom nobody vouches for. */
const sentFits = sql`(SELECT total(max(${storedSize}, 1000)) < ${MOST_FILLED}
  AND coalesce(total(${costOf(sql`a`)}) + ${costOf(sql`sent`)} <= ${shareOf}, true) FROM attempts a WHERE a.learner = l.id)`;

interface Submission extends Marked {
  question: Question;
  answer: string;
  /** Unique for the learner. A second submission with the same key is not stored. */
  key: string;
}

/** How many attempts the learner `l` has used on a question. */
const usedOn = (question: Sql): Sql =>
  sql`(SELECT coalesce(max(used), 0) FROM attempts WHERE learner = l.id AND question = ${question} AND counted = 1)`;

/**
 * Stores the submissions of the learner `l` whom `where` picks, and returns `used` for each one stored. Counting and
 * writing are one statement, so the limit holds under concurrent requests.
 */
function insertAttempts(
  { quiz, version }: Published,
  terms: Terms,
  submissions: readonly Submission[],
  where: Sql,
  now: number,
): Sql[] {
  const rows = submissions.map(({ question, ...sent }) => ({
    ...sent,
    question: question.id,
    variant: variantId(question),
    most: attemptLimit(quiz, question, terms),
    counted: Number(!isFree(sent.grade.verdict)),
    verdict: sent.grade.verdict,
    score: sent.grade.score,
  }));
  const used = usedOn(sql`sent.question`);
  return tablesOf(rows, [
    "question",
    "variant",
    "most",
    "counted",
    "key",
    "answer",
    "meaning",
    "grade",
    "verdict",
    "score",
  ]).map(
    (
      table,
    ) => sql`INSERT INTO attempts (learner, question, variant, version, at, counted, used, key, answer, meaning, grade, verdict, score)
      SELECT l.id, sent.question, sent.variant, ${version}, ${new Date(now).toISOString()}, sent.counted, ${used} + sent.counted,
        sent.key, sent.answer, sent.meaning, sent.grade, sent.verdict, sent.score
      FROM ${table} sent CROSS JOIN learners l
      WHERE ${where} AND (sent.most IS NULL OR ${used} < sent.most)
      ON CONFLICT (learner, key) DO NOTHING RETURNING learner, used`,
  );
}

/** The quizzes in which some learner's score has been seen to go somewhere. */
const withReceivers = new Set<string>();

/** Nothing is stored unless the quiz and the learner's terms are as supposed. `patience` is that of `queueForLms`. */
export async function storeAnswer(
  { db, caller, now, later }: { db: D1Database; caller: LearnerCaller; now: number; later: Later },
  { published, terms, patience }: { published: Published; terms: StoredTerms; patience: number },
  submission: Submission,
): Promise<{ learner: number; used: number; isDue: boolean } | undefined> {
  const asSupposed = sql`${isCaller(caller)} AND ${hasTerms(terms)}
    AND ${stillCurrent(published)} AND ${sentFits} AND ${isDealt(published.quiz) ? wasDealt(submission.question) : true}`;
  const insert = (where: Sql): Sql[] => insertAttempts(published, terms, [submission], where, now);
  type Stored = { learner: number; used: number };
  // Where no score goes anywhere, one statement does.
  if (!withReceivers.has(caller.quiz) && !(caller.role === "learner" && caller.source === "lti")) {
    const [[alone]] = await sharedBatch<[Stored]>(db, insert(sql`${asSupposed} AND NOT ${hasReceiver}`), later);
    if (alone) return { ...alone, isDue: false };
    if (!(await first(db, sql`SELECT 1 FROM learners l WHERE ${isCaller(caller)} AND ${hasReceiver}`)))
      return undefined;
    withReceivers.add(caller.quiz);
  }
  const isNew = sql`${isCaller(caller)} AND EXISTS (
    SELECT 1 FROM attempts WHERE learner = l.id AND key = ${submission.key} AND counted = 1 AND at = ${new Date(now).toISOString()})`;
  const questions = quizOn(published.quiz, terms.paper).questions.length;
  // A whole class stops together when time is up, which is more than the sweep could send promptly.
  const isEnding = [dueTime, endTime].some((timeOf) => Math.abs(timeOf(published.quiz, terms) - now) <= patience);
  const [[stored], , , due] = await sharedBatch<[Stored, unknown, unknown, unknown]>(
    db,
    [
      ...insert(asSupposed),
      queueForIntegrations(isNew, now),
      queueForLms(isNew, { score: submission.grade.score, questions, patience, isEnding }, now),
      dueScores(isCaller(caller), now),
    ],
    later,
  );
  return stored && { ...stored, isDue: due.length > 0 };
}

/** A message's receipt, attempts and outbox rows are one transaction, which a repeated id undoes. */
export async function storeMessage(
  db: D1Database,
  envelope: Envelope,
  { published, learner }: { published: Published; learner: StoredLearner },
  submissions: readonly Submission[],
  now: number,
): Promise<{ isOvertaken: boolean; isQueued: boolean }> {
  const where = sql`l.id = ${learner.id} AND ${stillCurrent(published)}`;
  const results = await batch<unknown[]>(db, [
    addReceipt(envelope, where),
    ...insertAttempts(published, learner, submissions, where, now),
    queueScores(where, now),
  ]).catch((error) => (isDuplicate(error) ? undefined : Promise.reject(error)));
  return { isOvertaken: results?.[0]?.length === 0, isQueued: Boolean(results?.at(-1)?.length) };
}

export const hasRoomLeft = async (db: D1Database, learner: number): Promise<boolean> =>
  (await first(db, sql`SELECT 1 FROM learners l WHERE id = ${learner} AND ${hasRoom}`)) !== undefined;

interface Standing extends StoredTerms, Sharer {
  activity: number | null;
  used: number;
  hasRoom: boolean;
  /** The attempt that already has this key. */
  earlier: { question: string; answer: string; used: number; grade: Grade } | null;
}

/** All that bears on whether the caller may answer. Undefined if their token has ended. */
export async function loadStanding(
  db: D1Database,
  caller: LearnerCaller,
  question: string,
  key: string,
): Promise<Standing | undefined> {
  const row = await first<Omit<Standing, "hasRoom" | "earlier"> & { hasRoom: number; earlier: string | null }>(
    db,
    sql`SELECT l.id, l.activity, ${termsColumns}, ${usedOn(sql`${question}`)} AS used, ${hasRoom} AS hasRoom, ${shareOf} AS share,
        l.student, (SELECT total(${costOf(sql`a`)}) FROM attempts a WHERE a.learner = l.id) AS spent,
        (SELECT json_object('question', question, 'answer', answer, 'used', used, 'grade', json(grade))
          FROM attempts WHERE learner = l.id AND key = ${key}) AS earlier
      FROM learners l WHERE ${isCaller(caller)}`,
  );
  return row && { ...withCourseTerms(row), hasRoom: row.hasRoom === 1, earlier: JSON.parse(row.earlier ?? "null") };
}

interface LastAttempt {
  key: string;
  answer: string;
  used: number;
  grade: string;
  /** The quiz as it then was, unless it still is. */
  content: string | null;
}

export const lastAttempt = (
  db: D1Database,
  { quiz, version }: Published,
  caller: LearnerCaller,
  question: string,
): Promise<LastAttempt | undefined> =>
  first(
    db,
    sql`SELECT key, answer, used, grade,
        (SELECT content FROM versions v WHERE quiz = ${quiz.id} AND v.version = m.version AND v.version <> ${version}) AS content
      FROM marks m WHERE learner = (SELECT l.id FROM learners l WHERE ${isCaller(caller)}) AND question = ${question} AND counted = 1
      ORDER BY used DESC LIMIT 1`,
  );

/** By key, the grades as first given of the learner `l`'s attempts whose keys start with `folder/`. */
export async function gradesUnder(db: D1Database, learner: Sql, folder: string): Promise<Map<string, Grade>> {
  const rows = await all<{ key: string; grade: string }>(
    db,
    sql`SELECT a.key, a.grade FROM learners l JOIN attempts a ON a.learner = l.id
      WHERE ${learner} AND a.key >= ${`${folder}/`} AND a.key < ${`${folder}0`}`,
  );
  return new Map(rows.map(({ key, grade }) => [key, JSON.parse(grade)]));
}

export const countAttempts = (db: D1Database, learner: number): Promise<{ question: string; count: number }[]> =>
  all(
    db,
    sql`SELECT question, count(*) AS count FROM attempts WHERE learner = ${learner} AND counted = 1 GROUP BY question`,
  );
