// Scores are derived from every attempt, which is too much to read for each quiz whenever a list is opened. So each
// learner's is kept until their work or terms change. Answering writes nothing here: new work is found by its ids.
import { batch, type Sql, sql, tablesOf } from "../db/sql.ts";
import { isAmong } from "./learners.ts";
import type { Published } from "./quizzes.ts";
import { loadResults, scoreIn } from "./results.ts";
import type { Turnout } from "./shapes/statistics.ts";

/** Learners times questions that one request scores, within its 10 ms of CPU. */
const MOST_CELLS = 1500;

/** The newest ids. */
interface Reach {
  attempt: number;
  regrade: number;
  override: number;
}

const newest = sql`SELECT coalesce((SELECT max(id) FROM attempts), 0) AS attempt,
  coalesce((SELECT max(id) FROM regrades), 0) AS regrade, coalesce((SELECT max(id) FROM overrides), 0) AS override`;

/** Of the `Reach` that is `w`. */
const fingerprint = sql`json_array((SELECT key || at FROM attempts WHERE id = w.attempt),
  (SELECT attempt || at FROM regrades WHERE id = w.regrade), (SELECT learner || at FROM overrides WHERE id = w.override))`;

const learnersWithWorkAfter = (reach: Sql): Sql => sql`
  SELECT a.learner FROM ${reach} w CROSS JOIN attempts a ON a.id > w.attempt
  UNION ALL SELECT a.learner FROM ${reach} w CROSS JOIN regrades r ON r.id > w.regrade CROSS JOIN attempts a ON a.id = r.attempt
  UNION ALL SELECT o.learner FROM ${reach} w CROSS JOIN overrides o ON o.id > w.override`;

const forgetOutdated = [
  sql`DELETE FROM known_scores WHERE learner IN (
    SELECT k.learner FROM known_work w CROSS JOIN known_scores k WHERE w.fingerprint <> ${fingerprint})`,
  sql`DELETE FROM known_scores WHERE learner IN (${learnersWithWorkAfter(sql`known_work`)})`,
  sql`INSERT OR REPLACE INTO known_work SELECT 1, attempt, regrade, override, ${fingerprint} FROM (${newest}) w
    EXCEPT SELECT * FROM known_work`,
] as const;

/** For work that moves to another learner, and so has no new id. */
export const forgetScores = (learners: Sql): Sql => sql`DELETE FROM known_scores WHERE learner IN (${learners})`;

/** All that `scoreOf` takes from a learner's terms. Anything new that moves a due time must join it. */
const basisAt = (version: number): Sql => sql`json_array(${version}, t.dates, t.late_rule, l.source, l.due, l.lms_dates,
  l.added_minutes, s.extra_days, s.time_factor)`;

const withKnown = sql`learners l LEFT JOIN activities t ON t.id = l.activity LEFT JOIN students s ON s.id = l.student
  LEFT JOIN known_scores k ON k.learner = l.id`;

/** Of the learners `l` whom `visible` picks. Each call scores some more of those who are `pending`. */
export async function turnoutOf(db: D1Database, { quiz, version }: Published, visible: Sql): Promise<Turnout> {
  const basis = basisAt(version);
  type Known = { learners: number; started: number; points: number; pending: number };
  const [, , , [reach], [known]] = await batch<[unknown, unknown, unknown, Reach, Known]>(db, [
    ...forgetOutdated,
    newest,
    sql`SELECT count(*) AS learners, count(score) FILTER (WHERE holds) AS started,
        total(score) FILTER (WHERE holds) AS points, count(*) FILTER (WHERE NOT holds) AS pending
      FROM (SELECT k.score, k.basis IS ${basis} AS holds FROM ${withKnown} WHERE ${visible})`,
  ]);
  const { learners, started, points, pending } = known as Known;
  const scored = pending > 0 ? await scoreSome(db, { quiz, basis, visible, reach: reach as Reach }) : [];
  const scores = scored.flatMap((score) => score ?? []);
  const count = started + scores.length;
  const mean = scores.reduce((sum, score) => sum + score, points) / count;
  return {
    learners,
    started: count,
    mean: count > 0 ? Math.round(mean * 10_000) / 10_000 : null,
    pending: Math.max(0, pending - scored.length),
  };
}

async function scoreSome(
  db: D1Database,
  { quiz, basis, visible, reach }: { quiz: Published["quiz"]; basis: Sql; visible: Sql; reach: Reach },
): Promise<(number | null)[]> {
  const [unknown] = await batch<[{ id: number; basis: string }]>(db, [
    sql`SELECT l.id, ${basis} AS basis FROM ${withKnown} WHERE ${visible} AND k.basis IS NOT ${basis}
      LIMIT ${Math.ceil(MOST_CELLS / (quiz.questions.length + 10))}`,
  ]);
  const bases = new Map(unknown.map(({ id, basis }) => [id, basis]));
  const results = await loadResults(db, isAmong([...bases.keys()]), (timing) => [[quiz, timing]]);
  const rows = results.map((result) => ({
    learner: result.id,
    basis: bases.get(result.id),
    score: result.lastAnswerAt === null ? null : scoreIn(quiz, result),
  }));
  if (rows.length === 0) return [];
  // Another request may already have passed over work that came after this one read it.
  const read = sql`(SELECT ${reach.attempt} AS attempt, ${reach.regrade} AS regrade, ${reach.override} AS override)`;
  await batch(
    db,
    tablesOf(rows, ["learner", "basis", "score"]).map(
      (
        table,
      ) => sql`INSERT OR REPLACE INTO known_scores SELECT one.* FROM ${table} one CROSS JOIN learners l ON l.id = one.learner
        WHERE l.id NOT IN (${learnersWithWorkAfter(read)})`,
    ),
  );
  return rows.map(({ score }) => score);
}
