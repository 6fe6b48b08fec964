import { batch, type Sql, sql, tablesOf } from "../db/sql.ts";
import type { StoredLearner } from "./learners.ts";

type Person = Pick<StoredLearner, "externalId" | "name" | "email">;

export interface RosterChanges {
  added: readonly Person[];
  changed: readonly (Person & { id: number })[];
}

/** For a learner or a student. */
export const newKey = sql`lower(hex(randomblob(9)))`;

/** Ids can change places, and SQLite checks that they are unique after each row, so the old ones go first. */
export const renamePeople = (table: Sql, changes: readonly Sql[]): Sql[] => [
  ...changes.map(
    (rows) => sql`UPDATE ${table} SET external_id = NULL FROM ${rows} changed
      WHERE ${table}.id = changed.id AND external_id IS NOT changed.externalId`,
  ),
  ...changes.map(
    (rows) => sql`UPDATE ${table} SET external_id = changed.externalId, name = changed.name, email = changed.email
      FROM ${rows} changed WHERE ${table}.id = changed.id`,
  ),
];

export async function saveRoster(
  db: D1Database,
  quiz: string,
  { added, changed }: RosterChanges,
  now: number,
): Promise<void> {
  const changes = tablesOf(changed, ["id", "externalId", "name", "email"]);
  const writes = [
    ...renamePeople(sql`learners`, changes),
    ...tablesOf(added, ["externalId", "name", "email"]).map(
      (rows) => sql`INSERT INTO learners (quiz, source, external_id, name, email, key, created_at)
        SELECT ${quiz}, 'roster', externalId, name, email, ${newKey}, ${new Date(now).toISOString()}
        FROM ${rows} WHERE true ON CONFLICT DO NOTHING`,
    ),
  ];
  if (writes.length > 0) await batch(db, writes);
}
