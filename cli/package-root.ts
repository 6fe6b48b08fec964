import { createRequire } from "node:module";
import { dirname } from "node:path";

/** The package's folder, wherever the bundle that asks has been put. */
export const packageRoot = dirname(createRequire(import.meta.url).resolve("tollens/package.json"));
