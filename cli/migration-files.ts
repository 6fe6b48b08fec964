import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "./package-root.ts";

const TOKEN = /--.*|\/\*[\s\S]*?\*\/|'[^']*'|"[^"]*"|\w+|[\s\S]/g;

/** wrangler has such a function, but restoring must work where wrangler is not installed. */
export function statementsIn(script: string): string[] {
  const statements: string[] = [];
  let [text, depth] = ["", 0];
  for (const [token] of script.matchAll(TOKEN)) {
    if (/^(BEGIN|CASE)$/i.test(token)) depth++;
    if (/^END$/i.test(token)) depth--;
    if (token === ";" && depth === 0) {
      statements.push(text);
      text = "";
    } else text += /^(--|\/\*)/.test(token) ? " " : token;
  }
  return [...statements, text].map((one) => one.trim()).filter(Boolean);
}

/** The statements of each of the package's migrations, by its name. */
export function readMigrations(): Record<string, string[]> {
  const folder = join(packageRoot, "worker", "migrations");
  const names = readdirSync(folder).filter((name) => name.endsWith(".sql"));
  return Object.fromEntries(names.map((name) => [name, statementsIn(readFileSync(join(folder, name), "utf8"))]));
}
