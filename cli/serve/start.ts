import { fork } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { packageRoot as root } from "../package-root.ts";
import { fetchedNodeFolder, firstNode, nodeIn, onPath } from "./find-program.mjs";
import type { Order, Report, RuntimeSettings } from "./runtime.ts";

const LEAST_NODE = "22";

/** Beside Tollens, or in the user's own project. */
function find(name: string): string | undefined {
  for (const folder of [root, process.cwd()]) {
    try {
      return createRequire(join(folder, "index.js")).resolve(name);
    } catch {}
  }
  return undefined;
}

/** This one, the machine's, the one that building Tollens fetched, or one that the user's project installs. */
function newEnoughNode(): string | undefined {
  const inProject = [find("node/bin/node"), find("node/bin/node.exe")].filter((path) => path !== undefined);
  return firstNode([process.execPath, ...onPath("node"), nodeIn(fetchedNodeFolder), ...inProject], LEAST_NODE);
}

interface Tools {
  node: string;
  wrangler: string;
}

export function findTools(): Tools {
  const [node, wrangler] = [newEnoughNode(), find("wrangler")];
  if (node && wrangler) return { node, wrangler };
  const missing = [
    !node && `Node ${LEAST_NODE} or later, from https://nodejs.org`,
    !wrangler && `wrangler. Run: npm install wrangler@${manifest.devDependencies.wrangler}`,
  ];
  throw new Error(`"tollens serve" needs ${missing.filter(Boolean).join(", and ")}`);
}

interface Runtime {
  /**
   * Starts the Worker on a port of 127.0.0.1, or moves it there, and gives its address. Port 0 is any free one. Start
   * on that, because the first call migrates the database and must not meet a rush of requests.
   */
  listen: (port: number) => Promise<string>;
  stop: () => Promise<void>;
  ended: Promise<unknown>;
}

export function startRuntime(
  { node, wrangler }: Tools,
  given: Pick<RuntimeSettings, "data" | "secrets"> & { worker?: string },
): Runtime {
  const settings = { root, wrangler, worker: join(root, "dist", "worker", "index.js"), ...given };
  const child = fork(join(root, "dist", "cli", "runtime.js"), {
    execPath: node,
    execArgv: [],
    stdio: ["ignore", "inherit", "inherit", "ipc"],
    env: { ...process.env, WRANGLER_SEND_METRICS: "false", WRANGLER_LOG: "warn" },
  });
  const ended = once(child, "exit");
  return {
    ended,
    async listen(port) {
      child.send({ settings, port } satisfies Order);
      const [report] = await Promise.race([once(child, "message") as Promise<[Report]>, ended.then(() => [])]);
      if (report && "url" in report) return report.url;
      throw new Error(`The Worker could not be started. ${report?.failure ?? ""}`);
    },
    async stop() {
      if (child.connected) child.disconnect();
      await ended;
    },
  };
}
