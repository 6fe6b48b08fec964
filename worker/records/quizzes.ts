import type { Question, Quiz } from "../../shared/quiz/schema.ts";
import { type QuizState, stateAt, type Terms } from "../../shared/quiz/scoring/rules.ts";
import type { Instructor } from "../access/caller.ts";
import { all, first, listOf, type Sql, sql } from "../db/sql.ts";
import { notFound } from "../http/problem.ts";
import type { ListedQuiz } from "./shapes/quiz.ts";
import { visibleTo } from "./visibility.ts";

export interface Published {
  quiz: Quiz;
  version: number;
  hash: string;
  archived: boolean;
}

/** Quizzes keep their parsed formulas while they are here. Least recently used first. */
const cache = new Map<string, Published & { size: number }>();
const CACHE_CHARACTERS = 1_500_000;

function remember(published: Published & { size: number }): Published {
  cache.delete(published.quiz.id);
  let total = [...cache.values()].reduce((sum, { size }) => sum + size, published.size);
  for (const [id, { size }] of cache) {
    if (total <= CACHE_CHARACTERS) break;
    cache.delete(id);
    total -= size;
  }
  cache.set(published.quiz.id, published);
  return published;
}

/** Possibly out of date: whatever is written on the strength of it must check `stillCurrent`. */
export const lastSeen = (id: string): Published | undefined => cache.get(id);

export const stillCurrent = ({ quiz, version, hash, archived }: Published): Sql =>
  sql`EXISTS (SELECT 1 FROM quizzes
    WHERE id = ${quiz.id} AND version = ${version} AND hash = ${hash} AND archived = ${archived})`;

/** The newest versions of those that exist, by id, in one query. A content is fetched only if it has changed. */
export async function findQuizzes(db: D1Database, ids: readonly string[]): Promise<Map<string, Published>> {
  if (ids.length === 0) return new Map();
  const known = new Map(ids.map((id) => [id, cache.get(id)]));
  const hashes = ids.map((id) => known.get(id)?.hash ?? "");
  // A list would cost rows read on every page of a student's.
  const among = (values: readonly string[]): Sql => (values.length === 1 ? sql`(${values[0]})` : listOf(values));
  const rows = await all<{ id: string; version: number; hash: string; archived: number; content: string | null }>(
    db,
    sql`SELECT id, version, hash, archived,
        iif(hash IN ${among(hashes)}, NULL, (SELECT content FROM versions v WHERE quiz = id AND v.version = q.version)) AS content
      FROM quizzes q WHERE id IN ${among(ids)}`,
  );
  return new Map(
    rows.flatMap(({ id, version, hash, archived, content }) => {
      const read = content ? { quiz: JSON.parse(content) as Quiz, size: content.length } : known.get(id);
      return read ? [[id, remember({ ...read, version, hash, archived: archived === 1 })]] : [];
    }),
  );
}

export const findQuiz = async (db: D1Database, id: string): Promise<Published | undefined> =>
  (await findQuizzes(db, [id])).get(id);

export async function loadQuiz(db: D1Database, id: string): Promise<Published> {
  const published = await findQuiz(db, id);
  if (!published) throw notFound("quiz");
  return published;
}

export function questionOf({ quiz }: Pick<Published, "quiz">, id: string): Question {
  const question = quiz.questions.find((candidate) => candidate.id === id);
  if (!question) throw notFound("question");
  return question;
}

export function stateOf({ quiz, archived }: Published, terms: Terms, now: number): QuizState {
  const state = stateAt(quiz, terms, now);
  return (archived || terms.course?.isOver) && state !== "upcoming" ? "closed" : state;
}

export async function listQuizzes(db: D1Database, where: Sql): Promise<ListedQuiz[]> {
  const rows = await all<{ summary: string; version: number; archived: number }>(
    db,
    sql`SELECT summary, version, archived FROM quizzes WHERE ${where} ORDER BY id`,
  );
  return rows.map(({ summary, version, archived }) => ({ ...JSON.parse(summary), version, archived: archived === 1 }));
}

/** Of the row of `quizzes` in hand, for those of its learners `l` whom `where` picks. */
export const needsRegrade = (where = sql`l.quiz = quizzes.id`): Sql =>
  sql`quizzes.regraded_version < quizzes.version AND EXISTS (
    SELECT 1 FROM learners l JOIN attempts a ON a.learner = l.id WHERE ${where} AND a.version < quizzes.version
      AND coalesce((SELECT regraded_version FROM activities WHERE id = l.activity), 0) < quizzes.version)`;

export const allQuizzes = (db: D1Database): Promise<ListedQuiz[]> => listQuizzes(db, sql`true`);

/** Those that anyone may join, and the one that the caller is in. */
export const openQuizzes = (db: D1Database, own?: string): Promise<ListedQuiz[]> =>
  listQuizzes(db, sql`NOT archived AND (summary ->> 'access' = 'open' OR id = ${own})`);

export const sharedQuizzes = (db: D1Database, courses: readonly string[]): Promise<ListedQuiz[]> =>
  listQuizzes(db, sql`id IN (SELECT quiz FROM shares WHERE course IN ${listOf(courses)})`);

export const findListed = async (db: D1Database, id: string | undefined): Promise<ListedQuiz | undefined> =>
  (await listQuizzes(db, sql`id = ${id}`))[0];

export async function setArchived(db: D1Database, id: string, archived: boolean): Promise<void> {
  await all(db, sql`UPDATE quizzes SET archived = ${archived} WHERE id = ${id}`);
}

/** The file as its author wrote it. */
export async function loadSource(
  db: D1Database,
  id: string,
  caller: Instructor,
): Promise<{ version: number; text: string; needsRegrade: boolean }> {
  const row = await first<{ version: number; source: string; stale: number }>(
    db,
    sql`SELECT version, source, ${needsRegrade(visibleTo(caller, id))} AS stale FROM quizzes WHERE id = ${id}`,
  );
  if (!row) throw notFound("quiz");
  return { version: row.version, text: row.source, needsRegrade: row.stale === 1 };
}
