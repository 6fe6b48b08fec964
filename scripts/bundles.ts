import { readFileSync } from "node:fs";
import type { BuildOptions } from "esbuild";

const common: BuildOptions = {
  bundle: true,
  format: "esm",
  logLevel: "warning",
  metafile: true,
  // jsonc-parser's "main" file is one that cannot be bundled.
  mainFields: ["module", "main"],
};

export const workerBundle: BuildOptions = {
  ...common,
  platform: "neutral",
  conditions: ["workerd", "worker"],
  // The build for browsers brings its own Buffer, which is much slower than workerd's.
  alias: { "csv-parse/browser/esm/sync": "csv-parse/sync" },
};

/** A test holds the pinned document to what the routes describe. */
export const builtOpenApi = (): Record<string, string> => ({
  BUILT_OPENAPI: JSON.stringify(JSON.stringify(JSON.parse(readFileSync("worker/pinned/openapi.json", "utf8")))),
});

/** The command is bundled so that a user of the library installs none of its dependencies. */
const commandBundle: BuildOptions = {
  ...common,
  platform: "node",
  target: "node20",
  external: ["wrangler"],
  // So that each command loads only its own code.
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
};

export const bundles = {
  command: {
    ...commandBundle,
    entryPoints: { index: "cli/index.ts", runtime: "cli/serve/runtime.ts" },
    outdir: "dist/cli",
  },
  worker: { ...workerBundle, entryPoints: ["worker/index.ts"], outdir: "dist/worker" },
  front: { ...workerBundle, entryPoints: ["cli/serve/front.ts"], outdir: "dist/cli", external: ["tollens-worker"] },
} satisfies Record<string, BuildOptions>;

export const BUILD_GRAMMAR = "nearleyc grammars/formula.ne -o grammars/formula.js";
