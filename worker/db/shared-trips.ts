// The trip to D1 and its commit cost more than a small statement does. So at a deadline, the requests that an isolate
// is serving at once share a trip. A request that finds no other on its way goes at once.
import { batch, type Sql } from "./sql.ts";

/** How long a request waits for company. */
const GATHER_MS = 2;
/** Whoever sends the trip pays for it, from their own processor time and count of queries. */
const MOST_STATEMENTS = 16;
/** The request that sent the trip may have been ended, and its reply with it. */
const GIVE_UP_MS = 10_000;

interface Rider {
  queries: readonly Sql[];
  /** With its own statements' rows, or with none if the trip failed. */
  arrive: (rows: unknown[][] | undefined) => void;
}

interface Traffic {
  /** An ended request may leave this too high, which only makes others wait for company. */
  onTheirWay: number;
  waiting: Rider[];
}

const traffics = new WeakMap<D1Database, Traffic>();

async function travel(db: D1Database, traffic: Traffic, queries: readonly Sql[]): Promise<unknown[][]> {
  traffic.onTheirWay++;
  try {
    return await batch<unknown[]>(db, queries);
  } finally {
    traffic.onTheirWay--;
  }
}

const statementsOf = (riders: readonly Rider[]): Sql[] => riders.flatMap(({ queries }) => queries);

async function depart(db: D1Database, traffic: Traffic): Promise<void> {
  const riders = traffic.waiting.splice(0);
  const rows = await travel(db, traffic, statementsOf(riders)).catch(() => undefined);
  for (const { queries, arrive } of riders) arrive(rows?.splice(0, queries.length));
}

/**
 * Workers run a promise's continuation in the request that made the promise, and end a request that awaits nothing of
 * its own. So each rider has its own promise and timers, and any of them can send the trip.
 */
function ride(
  db: D1Database,
  traffic: Traffic,
  queries: readonly Sql[],
  later: Later,
): Promise<unknown[][] | undefined> {
  if (statementsOf(traffic.waiting).length + queries.length > MOST_STATEMENTS) later(depart(db, traffic));
  const { promise, resolve } = Promise.withResolvers<unknown[][] | undefined>();
  const rider = { queries, arrive: resolve };
  traffic.waiting.push(rider);
  let timer = setTimeout(() => {
    if (traffic.waiting.includes(rider)) later(depart(db, traffic));
    timer = setTimeout(() => resolve(undefined), GIVE_UP_MS);
  }, GATHER_MS);
  return promise.finally(() => clearTimeout(timer));
}

/** Keeps work going if the request's client hangs up. */
export type Later = (work: Promise<unknown>) => void;

/**
 * As `batch`, but other requests' statements may come before and after these in the transaction. If that fails, each
 * request sends its own alone, so that none has another's error. Twice must therefore be as good as once.
 */
export async function sharedBatch<Rows extends unknown[]>(
  db: D1Database,
  queries: readonly Sql[],
  later: Later,
): ReturnType<typeof batch<Rows>> {
  const traffic = traffics.get(db) ?? { onTheirWay: 0, waiting: [] };
  traffics.set(db, traffic);
  const shared = traffic.onTheirWay > 0 ? await ride(db, traffic, queries, later) : undefined;
  return (shared ?? (await travel(db, traffic, queries))) as Awaited<ReturnType<typeof batch<Rows>>>;
}
