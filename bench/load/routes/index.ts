import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { DatabaseSync } from "node:sqlite";
import { build } from "esbuild";
import { builtOpenApi, workerBundle } from "../../../scripts/bundles.ts";
import { messageOf } from "../../../shared/wording.ts";
import type { Send } from "../site.ts";
import { backupCases } from "./backup-cases.ts";
import { casesOf, type Sent } from "./cases.ts";
import { exampleCases } from "./example-cases.ts";
import { type Isolates, startIsolates } from "./isolates.ts";
import { lackedRoutes } from "./lacked.ts";
import { newDatabase, serveOutside, undoing } from "./outside.ts";
import { fillSchool, type School } from "./school.ts";

/** New isolates in one workerd, which bounds its memory. */
const AT_ONCE = 15;
const [WARM_RUNS, LONG_MS, FREE_PLAN_MS] = [15, 150, 10];

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? 0;

function requestOf(name: string, { names, query, body, headers }: Sent, school: School): Parameters<Send> {
  const line = name.replace(/, .*/, "").replace(/:(\w+)/g, (_, key) => String(names?.[key] ?? school.names[key]));
  return [query ? `${line}?${query}` : line, body, headers];
}

function timeOf(
  db: DatabaseSync,
  { sends, spent }: Isolates,
  index: number,
  request: Parameters<Send>,
): Promise<number> {
  return undoing(db, async () => {
    const before = await spent();
    await sends[index]?.(...request);
    return (await spent()) - before;
  });
}

/** The median of the later runs. A long request warms itself, and gets fewer. */
async function warmTime(db: DatabaseSync, warm: Isolates, request: Parameters<Send>): Promise<number> {
  const times: number[] = [];
  while (times.length < WARM_RUNS && (times.length < 2 || times.reduce((a, b) => a + b) < LONG_MS))
    times.push(await timeOf(db, warm, 0, request));
  return median(times.slice(Math.ceil(times.length / 3)));
}

async function printCosts(
  db: DatabaseSync,
  start: (count: number) => Promise<Isolates>,
  filters: string[],
): Promise<void> {
  const warm = await start(1);
  const send = warm.sends[0] as Send;
  const school = await fillSchool(send, db);
  const all = { ...casesOf(send, school), ...exampleCases(send), ...backupCases(send, db) };
  const faults = lackedRoutes(JSON.parse(await send("GET /api/openapi.json")), Object.keys(all)).map(
    (route) => `${route} has no case in cases.ts.`,
  );
  const cases = Object.entries(all).filter(
    ([name]) => filters.length === 0 || filters.some((one) => name.includes(one)),
  );
  const coldRuns = filters.length > 0 ? 3 : 1;
  const [starts, slow]: [number[], string[]] = [[], []];
  console.log("| Request | Warm, ms | New isolate, ms |\n| --- | --- | --- |");
  while (cases.length > 0) {
    const some = cases.splice(0, AT_ONCE / coldRuns);
    const cold = await start(1 + some.length * coldRuns);
    starts.push((await cold.spent()) / cold.sends.length);
    let used = 0;
    for (const [name, given] of some) {
      await undoing(db, async () => {
        const request = requestOf(name, typeof given === "function" ? await given() : given, school);
        const [usual, firsts] = [await warmTime(db, warm, request), [] as number[]];
        // The process has served others before, as Cloudflare's has. Only the isolate is new.
        if (usual < LONG_MS) await timeOf(db, cold, 0, request);
        while (firsts.length < coldRuns) firsts.push(await timeOf(db, cold, ++used, request));
        const label = name.replace(/^[^,]+/, "`$&`").replace("`GET /sweep`", "The sweep");
        if (usual > FREE_PLAN_MS) slow.push(label);
        console.log(`| ${label} | ${usual.toFixed(1)} | ${median(firsts).toFixed(1)} |`);
      }).catch((error) => faults.push(messageOf(error).slice(0, 400)));
    }
    await cold.stop();
  }
  console.log(`\nAn isolate starts in ${median(starts).toFixed(0)} ms.`);
  console.log(`Over ${FREE_PLAN_MS} ms when warm: ${slow.join(" · ") || "none"}`);
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exitCode = 1;
}

/** Prints the processor time of every route whose name has one of the filters, or of all. It needs Linux. */
export async function routeCosts(filters: string[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "tollens-routes-"));
  const [db, socket, started] = [newDatabase(), join(folder, "outside"), [] as Isolates[]];
  const outside = serveOutside(db, socket);
  async function start(count: number): Promise<Isolates> {
    started.push(await startIsolates(folder, count, socket));
    return started.at(-1) as Isolates;
  }
  try {
    const entryPoints = [join(import.meta.dirname, "../worker/measured.ts")];
    await build({ ...workerBundle, entryPoints, define: builtOpenApi(), outfile: join(folder, "worker.js") });
    await printCosts(db, start, filters);
  } finally {
    for (const { stop } of started) await stop();
    outside.close();
    rmSync(folder, { recursive: true });
  }
}
