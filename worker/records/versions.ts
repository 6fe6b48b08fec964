import { canonicalJson, gradesAlike } from "../../shared/quiz/edits/compare.ts";
import type { Question, Quiz } from "../../shared/quiz/schema.ts";
import { everyVariantOf } from "../../shared/quiz/variants/variants.ts";
import { summaryOf } from "../../shared/quiz/view.ts";
import type { Instructor } from "../access/caller.ts";
import { hashOf } from "../access/secrets.ts";
import { all, batch, every, first, listOf, type Sql, sql } from "../db/sql.ts";
import type { Item } from "../http/json-export.ts";
import { Problem } from "../http/problem.ts";
import { logOfQuiz } from "./changes.ts";
import { noteLateRule } from "./late-rules.ts";
import { queueScores } from "./outbox.ts";
import { needsRegrade, type Published } from "./quizzes.ts";
import { noteFile } from "./version-files.ts";
import { visibleTo } from "./visibility.ts";

/** The newest version of a quiz, and 0 if there is none. */
const newestVersion = (id: string): Sql => sql`coalesce((SELECT version FROM quizzes WHERE id = ${id}), 0)`;

/** One of these versions, or any at all. */
export type Expectation = readonly number[] | "any";

const isAs = (id: string, expected: readonly Expectation[]): Sql =>
  every(
    ...expected.map((one) =>
      one === "any" ? sql`${newestVersion(id)} > 0` : sql`${newestVersion(id)} IN ${listOf(one)}`,
    ),
  );

function staleVersion(version: number): Problem {
  const state = version === 0 ? "There is no such quiz yet" : `The quiz is now at version ${version}`;
  const detail = `${state}, and your edits were made to another version. Nothing was published.`;
  return new Problem(409, "stale-version", detail, { version });
}

interface Draft {
  quiz: Quiz;
  source: string;
  caller: Instructor;
  /** The version that it replaces. */
  before: Published | undefined;
  /** Unless the newest version meets each of these, nothing is stored. */
  expected: readonly Expectation[];
  /** The course that a new quiz belongs to. */
  course?: string;
}

interface Outcome {
  version: number;
  changed: boolean;
  needsRegrade: boolean;
}

/** What is kept of a quiz, and so what two are compared by. */
export const asStored = (quiz: Quiz): object => ({ ...quiz, $schema: undefined, format: 1 });

/** Layout, comments and key order are not content. */
async function contentOf(quiz: Quiz): Promise<{ content: string; hash: string }> {
  const stored = asStored(quiz);
  return { content: JSON.stringify(stored), hash: await hashOf(canonicalJson(stored)) };
}

/** What `publish` would give. */
export async function previewPublishing(db: D1Database, { quiz, caller, before, expected }: Draft): Promise<Outcome> {
  const changed = (await contentOf(quiz)).hash !== before?.hash;
  const changesKey = before !== undefined && !gradesAlike(before.quiz, quiz);
  const row = await first<{ version: number; expected: number; stale: number | null }>(
    db,
    sql`SELECT ${newestVersion(quiz.id)} AS version, ${isAs(quiz.id, expected)} AS expected,
      (SELECT (${needsRegrade(visibleTo(caller, quiz.id))}) OR (${changesKey} AND EXISTS (
        SELECT 1 FROM learners l JOIN attempts a ON a.learner = l.id WHERE ${visibleTo(caller, quiz.id)}))
      FROM quizzes WHERE id = ${quiz.id}) AS stale`,
  );
  if (!row?.expected) throw staleVersion(row?.version ?? 0);
  return { version: row.version + Number(changed), changed, needsRegrade: row.stale === 1 };
}

/** Makes a new version unless the content is the same. */
export async function publish(
  db: D1Database,
  { quiz, source, caller, before, expected, course }: Draft,
  now: number,
): Promise<Outcome> {
  const { content, hash } = await contentOf(quiz);
  const isExpected = isAs(quiz.id, expected);
  // A change of dates or wording calls for no regrade, unless one was due already.
  const alike = before && before.hash !== hash && gradesAlike(before.quiz, quiz) ? before.hash : null;
  const isPublished = sql`(SELECT hash FROM quizzes WHERE id = ${quiz.id}) = ${hash}`;
  type Rows = [unknown, unknown, unknown, unknown, unknown, { version: number; stale: number }];
  const [, written, , , added, [current]] = await batch<Rows>(db, [
    // Points, dates and the feedback level all bear on the scores.
    queueScores(
      sql`l.quiz = ${quiz.id} AND ${isExpected} AND (SELECT hash FROM quizzes WHERE id = ${quiz.id}) <> ${hash}`,
      now,
    ),
    sql`INSERT INTO quizzes (id, version, hash, summary, source)
      SELECT ${quiz.id}, 1, ${hash}, ${JSON.stringify(summaryOf(quiz))}, ${source} WHERE ${isExpected}
      ON CONFLICT (id) DO UPDATE SET version = version + (hash <> excluded.hash),
        regraded_version = iif(hash = ${alike} AND NOT (${needsRegrade()}), version + 1, regraded_version),
        regrade_cursor = iif(hash = excluded.hash, regrade_cursor, 0),
        hash = excluded.hash, summary = excluded.summary, source = excluded.source
      RETURNING id`,
    sql`INSERT INTO shares (course, quiz, may_edit) SELECT id, ${quiz.id}, 1 FROM courses WHERE id = ${course} AND changes() > 0`,
    sql`UPDATE quizzes SET is_private = 1 WHERE id = ${quiz.id} AND ${course !== undefined} AND changes() > 0`,
    sql`INSERT INTO versions (quiz, version, published_at, content)
      SELECT id, version, ${new Date(now).toISOString()}, ${content} FROM quizzes WHERE id = ${quiz.id}
      ON CONFLICT DO NOTHING RETURNING version`,
    sql`SELECT version, ${needsRegrade(visibleTo(caller, quiz.id))} AS stale FROM quizzes WHERE id = ${quiz.id}`,
    // A refused version must leave no rule behind.
    sql`${noteLateRule(quiz)} AND hash = ${hash}`,
    sql`UPDATE activities SET regraded_version = regraded_version + 1
      WHERE course IN (SELECT course FROM shares WHERE quiz = ${quiz.id}) AND quiz = ${quiz.id}
        AND ${alike !== null} AND regraded_version = ${before?.version} AND ${isPublished}`,
    logOfQuiz(quiz.id, sql`${before?.hash !== hash} AND ${isPublished}`, { caller, now }, "published", {
      title: quiz.title,
    }),
    noteFile(quiz.id, caller),
  ]);
  if (written.length === 0) throw staleVersion(current?.version ?? 0);
  return { version: current?.version ?? 1, changed: added.length > 0, needsRegrade: current?.stale === 1 };
}

/** The next versions of a quiz, each as JSON. */
export const pageOfVersions = (db: D1Database, quiz: string, after: number, characters: number): Promise<Item[]> =>
  all(
    db,
    sql`SELECT id, json FROM (
        SELECT version AS id, json_object('version', version, 'publishedAt', published_at, 'quiz', json(content)) AS json,
          sum(length(content)) OVER (ORDER BY version) - length(content) AS start
        FROM versions WHERE quiz = ${quiz} AND version > ${after})
      WHERE start < ${characters} ORDER BY id`,
  );

/** The versions before the newest, from that of the last whole regrade. */
export async function versionsSinceRegrade(
  db: D1Database,
  { quiz, version }: Published,
  most: number,
): Promise<Quiz[]> {
  const rows = await all<{ content: string }>(
    db,
    sql`SELECT content FROM quizzes q JOIN versions v ON v.quiz = q.id
      WHERE q.id = ${quiz.id} AND v.version >= q.regraded_version AND v.version < ${version} LIMIT ${most}`,
  );
  return rows.map(({ content }) => JSON.parse(content));
}

/** Each question, or each of its variants, as it first was and after each change, oldest first. SQLite leaves out the repeats, which are nearly all. */
export async function questionChanges(
  db: D1Database,
  { quiz, version }: Published,
): Promise<{ since: number; question: Question }[]> {
  const rows = await all<{ since: number; json: string }>(
    db,
    sql`SELECT since, json FROM (
        SELECT since, json, lag(json) OVER (PARTITION BY id ORDER BY since) AS previous FROM (
          WITH v AS MATERIALIZED (
            SELECT version, content -> 'questions' AS questions,
              json_object('notation', content ->> 'notation', 'grouping', content ->> 'grouping') AS syntax
            FROM versions WHERE quiz = ${quiz.id} AND version <= ${version})
          SELECT v.version AS since, q.value ->> 'id' AS id, json_patch(json_patch('{}', v.syntax),
            json_remove(q.value, '$.points', '$.attempts', '$.feedback', '$.explanation', '$.tests', '$.signs')) AS json
          FROM v, json_each(v.questions) q))
      WHERE json IS NOT previous ORDER BY since`,
  );
  return rows.flatMap(({ since, json }) => everyVariantOf(JSON.parse(json)).map((question) => ({ since, question })));
}
