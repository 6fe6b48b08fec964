import type { Env } from "../../../worker/env.ts";
import type { Cost } from "../cost-type.ts";

type Query = { text: string; values: unknown[] };
type Run = (queries: Query[]) => Promise<D1Result[]>;

export const unlimited: RateLimit = { limit: async () => ({ success: true }) };

/** As much of D1 as the Worker uses. */
export function databaseOf(run: Run): D1Database {
  const prepare = (text: string): object => ({
    bind: (...values: unknown[]) => ({ text, values, all: async () => (await run([{ text, values }]))[0] }),
  });
  return { prepare, batch: run } as unknown as D1Database;
}

/** Makes the request, and counts its queries and their rows. */
export async function costOf(
  request: Request,
  env: Env,
  handle: (request: Request, env: Env) => Response | Promise<Response>,
): Promise<Cost> {
  const recorded: Promise<D1Result[]>[] = [];
  const DB = databaseOf((queries) => {
    const results = env.DB.batch(queries.map(({ text, values }) => env.DB.prepare(text).bind(...values)));
    recorded.push(results);
    return results;
  });
  const response = await handle(request, {
    ...env,
    DB,
    LEARNER_RATE: unlimited,
    ANONYMOUS_RATE: unlimited,
    JOIN_RATE: unlimited,
  });
  if (!response.ok) throw new Error(await response.text());
  await response.arrayBuffer();
  const replies = await Promise.all(recorded);
  const sum = (key: "rows_read" | "rows_written"): number =>
    replies.flat().reduce((total, { meta }) => total + meta[key], 0);
  return {
    queries: replies.length,
    read: sum("rows_read"),
    written: sum("rows_written"),
  };
}
