import { all, batch, type Sql, sql } from "../db/sql.ts";
import type { Item } from "../http/json-export.ts";
import { type Act, logOfLearners } from "./changes.ts";
import { isLearner } from "./learners.ts";
import { addActivityColumn, queueScores } from "./outbox.ts";
import type { StoredOverride } from "./shapes/work.ts";

export async function addOverride(
  db: D1Database,
  learner: number,
  { question, points, outOf, reason }: Omit<StoredOverride, "at">,
  { caller, now }: Act,
): Promise<void> {
  await batch(db, [
    sql`INSERT INTO overrides (learner, question, points, out_of, reason, at)
      VALUES (${learner}, ${question}, ${points}, ${outOf}, ${reason}, ${new Date(now).toISOString()})`,
    logOfLearners(isLearner(learner), { caller, now }, "override", { question, points, outOf, reason }),
    addActivityColumn(learner, now),
    queueScores(isLearner(learner), now),
  ]);
}

/** Every one that was made or withdrawn, oldest first. */
export const listOverrides = (db: D1Database, learner: number): Promise<StoredOverride[]> =>
  all(
    db,
    sql`SELECT question, points, out_of AS outOf, reason, at FROM overrides WHERE learner = ${learner} ORDER BY id`,
  );

/** The next overrides of the learners `l` whom `where` picks, each as JSON with its learner. */
export const pageOfOverrides = (db: D1Database, where: Sql, after: number, limit: number): Promise<Item[]> =>
  all(
    db,
    sql`SELECT o.id, json_object('learner', learner, 'question', question, 'points', points, 'outOf', out_of,
        'reason', reason, 'at', at) AS json
      FROM learners l JOIN overrides o ON o.learner = l.id WHERE ${where} AND o.id > ${after} ORDER BY o.id LIMIT ${limit}`,
  );

/** The overrides in force for the learner `l`, as a JSON array. */
export const overridesJson = sql`(
  SELECT json_group_array(json_object('question', question, 'points', points, 'outOf', out_of, 'reason', reason))
  FROM overrides o
  WHERE learner = l.id AND points IS NOT NULL
    AND id = (SELECT max(id) FROM overrides WHERE learner = o.learner AND question = o.question))`;
