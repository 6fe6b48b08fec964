import { join, resolve, sep } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Command, InvalidArgumentError } from "commander";
import { ensureLtiKey } from "../../shared/lti-key.ts";
import { apiOf, Refusal } from "../client.ts";
import { publishChanged } from "../publishing.ts";
import { keptSecret, makeDataFolder } from "../records.ts";
import { checkFolder, checkPort, markFolder } from "../serve/claims.ts";
import { watchFolder } from "../serve/folder.ts";
import { findTools, startRuntime } from "../serve/start.ts";
import { paint, printable } from "../terminal.ts";
import { describeError } from "../wording.ts";

function portNumber(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number up to 65535.");
}

function announce(url: string, token: string, data: string): void {
  console.log(`
Tollens is running at ${paint("bold", url)}

  Instructor's link (keep it private): ${url}/teach/#token=${encodeURIComponent(token)}
  Answers and secrets are kept in ${printable(data)}

A quiz file is published again whenever you save it. Press Ctrl-C to stop.`);
}

/** An interrupted restore can only be finished once the server is up. */
function allowRestoring(error: unknown): void {
  if (!(error instanceof Refusal && error.code === "restoring")) throw error;
  console.log('A restore was interrupted. Run "tollens restore" again to finish it.');
}

/** Goes on after a failure, such as a folder that is briefly missing, and reports each trouble once. */
async function repeat(work: () => Promise<void>, signal: AbortSignal): Promise<void> {
  let trouble = "";
  while (await setTimeout(400, true, { signal }).catch(() => false)) {
    const next = await work().then(() => "", describeError);
    if (next && next !== trouble && !signal.aborted) console.error(printable(next));
    trouble = next;
  }
}

async function serve(folder: string | undefined, options: { port: number; data: string }): Promise<void> {
  const tools = findTools();
  const data = resolve(options.data);
  const savedFiles = watchFolder(folder, (path) => resolve(path).startsWith(data + sep));
  const unpublished = new Map(savedFiles().map((file) => [file.path, file]));
  await checkPort(options.port);
  await checkFolder(data);

  makeDataFolder(data);
  const secret = (name: string): string => process.env[name]?.trim() || keptSecret(join(data, "secrets.json"), name);
  const token = secret("TOLLENS_OWNER_TOKEN");
  const secrets = { TOLLENS_OWNER_TOKEN: token, TOLLENS_SECRET: secret("TOLLENS_SECRET") };

  async function publishSaved(url: string): Promise<void> {
    for (const file of savedFiles()) unpublished.set(file.path, file);
    if (unpublished.size > 0)
      await publishChanged({ url, token }, [...unpublished.values()], join(data, "published.json"));
    unpublished.clear();
  }

  const runtime = startRuntime(tools, { data, secrets });
  const stopping = new AbortController();
  let isAsked = false;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      isAsked = true;
      void runtime.stop();
    });
  }
  // Ctrl-C reaches both processes, and the other's end may be heard of first.
  void runtime.ended.then(() => setTimeout(50)).then(() => stopping.abort());
  try {
    // Set-up is done on a spare port, so that whoever reaches the real one finds the quizzes there.
    const spare = await runtime.listen(0);
    await ensureLtiKey(apiOf({ url: spare, token }))
      .then(() => publishSaved(spare))
      .catch(allowRestoring);
    const url = options.port === 0 ? spare : await runtime.listen(options.port);
    process.on("exit", markFolder(data, url));
    announce(url, token, data);
    await repeat(() => publishSaved(url), stopping.signal);
    throw new Error("The Worker has stopped unexpectedly. Every stored answer is safe. Start it again.");
  } catch (error) {
    await runtime.stop();
    if (!isAsked) throw error;
    console.log("\nStopped.");
  }
}

export const serveCommand = new Command("serve")
  .description("run the site, Worker and database on this machine, and publish a folder's quizzes on each save")
  .argument("[folder]", 'the quiz files (default: "quizzes", or else this folder)')
  .option("--port <number>", "the port on 127.0.0.1", portNumber, 8787)
  .option("--data <folder>", "where the database and secrets are kept", ".tollens")
  .action(serve);
