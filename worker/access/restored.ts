import { first, sql } from "../db/sql.ts";
import { Problem } from "../http/problem.ts";

/** Whether a query failed because a restore has its tables. Asking only after a failure costs other requests nothing. */
export async function isRestoring(db: D1Database, error: unknown): Promise<boolean> {
  if (!String(error).includes("no such table")) return false;
  return Boolean(await first(db, sql`SELECT 1 FROM restores WHERE plan IS NOT NULL`).catch(() => undefined));
}

/** The work's outcome, or a refusal that says why it cannot be done yet. */
export const unlessRestoring = <Result>(db: D1Database, work: Promise<Result>): Promise<Result> =>
  work.catch(async (error) => {
    if (!(await isRestoring(db, error))) throw error;
    const detail =
      "This site is being restored from a backup. Try again when that has finished. If it has stopped, the site's owner can run the restore again.";
    throw new Problem(503, "restoring", detail);
  });

/** The sealed list of the secrets that came with a backup, if there was one. */
export const restoredSecrets = async (db: D1Database): Promise<string | undefined> =>
  (await first<{ secrets: string }>(db, sql`SELECT secrets FROM restores`))?.secrets;
