import { randomId } from "../../access/secrets.ts";
import { all, batch, type Sql, sql, tablesOf } from "../../db/sql.ts";
import { Problem } from "../../http/problem.ts";
import { type Act, logOfStudents } from "../changes.ts";
import { forgetScores } from "../known-scores.ts";
import { queueScores } from "../outbox.ts";
import { newKey } from "../rosters.ts";
import { isStudent, renameLearners, type Student } from "./students.ts";

/** Two learners of one quiz who are one person. */
interface Pair {
  kept: number;
  gone: number;
}

const isNewest = sql`o.id = (SELECT max(id) FROM overrides WHERE learner = o.learner AND question = o.question)`;

/** For a table of `kept` and `gone`. */
export function foldLearners(pairs: Sql): Sql[] {
  const both = sql`(SELECT kept AS learner, gone AS other, kept FROM ${pairs} UNION ALL SELECT gone, kept, kept FROM ${pairs})`;
  const move = (table: Sql): Sql =>
    sql`UPDATE ${table} SET learner = p.kept FROM ${pairs} p WHERE ${table}.learner = p.gone`;
  return [
    // The newest override holds, but withdrawing one record's must not withdraw the other's.
    sql`INSERT INTO overrides (learner, question, points, out_of, reason, at)
      SELECT o.learner, question, points, out_of, reason, at FROM ${both} p CROSS JOIN overrides o ON o.learner = p.learner
      WHERE points IS NOT NULL AND ${isNewest} AND (SELECT points IS NULL FROM overrides
        WHERE learner = p.other AND question = o.question AND id > o.id ORDER BY id DESC LIMIT 1)`,
    move(sql`overrides`),
    // Keys and numbers are unique for a learner, and SQLite checks that after each row.
    sql`UPDATE attempts SET key = 'merged ' || attempts.id || ' ' || attempts.key FROM ${pairs} p WHERE attempts.learner = p.gone
      AND EXISTS (SELECT 1 FROM attempts twin WHERE twin.learner = p.kept AND twin.key = attempts.key)`,
    sql`UPDATE attempts SET used = -attempts.id, learner = p.kept FROM (
        SELECT * FROM ${both} b WHERE EXISTS (SELECT 1 FROM attempts WHERE learner = iif(b.learner = b.kept, b.other, b.learner))) p
      WHERE attempts.learner = p.learner`,
    sql`UPDATE attempts SET used = counting.used FROM (
        SELECT id, sum(counted) OVER (PARTITION BY learner, question ORDER BY id) AS used
        FROM attempts WHERE learner IN (SELECT kept FROM ${pairs}) AND used < 0) counting
      WHERE attempts.id = counting.id`,
    // Both papers in one, with the variant last answered. Dealing then drops what is too many and unanswered.
    sql`UPDATE learners SET paper = json_patch(json_patch(coalesce(g.paper, '{}'), coalesce(learners.paper, '{}')),
        json_object('variants', json((SELECT json_group_object(question, variant) FROM (
          SELECT question, variant, max(used) FROM attempts WHERE learner = p.kept AND counted = 1 GROUP BY question)))))
      FROM ${pairs} p JOIN learners g ON g.id = p.gone WHERE learners.id = p.kept AND coalesce(learners.paper, g.paper) IS NOT NULL`,
    forgetScores(sql`SELECT kept FROM ${pairs}`),
    move(sql`receipts`),
    move(sql`merged_learners`),
    sql`UPDATE OR IGNORE outbox SET learner = p.kept FROM ${pairs} p WHERE outbox.learner = p.gone AND kind = 'lti'`,
    sql`INSERT INTO merged_learners (id, key, learner)
      SELECT g.id, g.key, p.kept FROM ${pairs} p JOIN learners g ON g.id = p.gone WHERE g.key IS NOT NULL`,
    // A revoked link stays dead, and does not take the other with it.
    sql`UPDATE learners SET due = nullif(max(coalesce(learners.due, ''), coalesce(g.due, '')), ''),
        lms_dates = coalesce(learners.lms_dates, g.lms_dates), extra_attempts = max(learners.extra_attempts, g.extra_attempts), excused = max(learners.excused, g.excused),
        started_at = coalesce(min(learners.started_at, g.started_at), learners.started_at, g.started_at),
        added_minutes = max(learners.added_minutes, g.added_minutes),
        reopened_until = nullif(max(coalesce(learners.reopened_until, ''), coalesce(g.reopened_until, '')), ''),
        key = coalesce(learners.key, iif(g.key IS NULL, NULL, ${newKey}))
      FROM ${pairs} p JOIN learners g ON g.id = p.gone WHERE learners.id = p.kept`,
    sql`DELETE FROM learners WHERE id IN (SELECT gone FROM ${pairs})`,
  ];
}

/** Gives each kept learner the work, terms and link of the one who goes. Regrades follow their attempts. */
export const mergeLearners = (pairs: readonly Pair[]): Sql[] => tablesOf(pairs, ["kept", "gone"]).flatMap(foldLearners);

/** A gathered learner is the one to keep, since the quiz's roster and its earlier late rule go by them. */
async function pairsOf(db: D1Database, kept: Student, gone: Student): Promise<Pair[]> {
  const rows = await all<Pair & { isSwapped: number }>(
    db,
    sql`SELECT k.id AS kept, g.id AS gone, k.source = 'course' AND (g.source <> 'course'
          OR NOT EXISTS (SELECT 1 FROM attempts WHERE learner = k.id)) AS isSwapped
      FROM learners k JOIN learners g ON g.student = ${gone.id} AND g.activity = k.activity WHERE k.student = ${kept.id}`,
  );
  return rows.map((row) => (row.isSwapped ? { kept: row.gone, gone: row.kept } : row));
}

/** One transaction. What `kept` lacks comes from `gone`, and of two accommodations the more generous holds. */
export async function mergeStudents(db: D1Database, kept: Student, gone: Student, act: Act): Promise<void> {
  // A roster finds its students again by what it said of them.
  const [first, second] = gone.source === "roster" && kept.source !== "roster" ? [gone, kept] : [kept, gone];
  const most = (field: "extraDays" | "extraAttempts" | "timeFactor"): number => Math.max(kept[field], gone[field]);
  const [inLms, another] = await all<{ user: string }>(
    db,
    sql`SELECT lms_user AS user FROM students WHERE id IN (${kept.id}, ${gone.id}) AND lms_user IS NOT NULL`,
  );
  if (another)
    throw new Problem(409, "both-in-lms", "The LMS has these as two people, each with marks of their own there.");
  await batch(db, [
    ...mergeLearners(await pairsOf(db, kept, gone)),
    sql`UPDATE learners SET student = ${kept.id} WHERE student = ${gone.id}`,
    sql`UPDATE changes SET student = ${kept.id} WHERE student = ${gone.id}`,
    sql`UPDATE OR IGNORE carried SET student = ${kept.id} WHERE student = ${gone.id}`,
    sql`UPDATE merged_students SET student = ${kept.id} WHERE student = ${gone.id}`,
    sql`INSERT INTO merged_students (id, key, student)
      SELECT id, key, ${kept.id} FROM students WHERE id = ${gone.id} AND key IS NOT NULL`,
    sql`DELETE FROM students WHERE id = ${gone.id}`,
    sql`UPDATE students SET source = ${first.source}, lms_user = ${inLms?.user}, name = ${first.name}, external_id = ${first.externalId ?? second.externalId},
        claimed_id = ${first.claimedId ?? second.claimedId}, email = ${first.email ?? second.email},
        section = ${first.section ?? second.section}, key = coalesce(key, ${gone.key && randomId(9)}),
        extra_days = ${most("extraDays")}, extra_attempts = ${most("extraAttempts")}, time_factor = ${most("timeFactor")}
      WHERE id = ${kept.id}`,
    renameLearners(sql`s.id = ${kept.id}`),
    logOfStudents(sql`s.id = ${kept.id}`, act, "merged", { with: second.name, externalId: second.externalId }),
    queueScores(isStudent(kept.id), act.now),
  ]);
}
