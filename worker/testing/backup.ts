import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { restoreBackup } from "../../shared/backup/restore.ts";
import { takeBackup } from "../../shared/backup/take.ts";
import { call } from "./api.ts";

const quiet = () => {};

export function asking(bindings = {}, before = async (_path, _body) => {}) {
  return async (method, path, body) => {
    await before(path, body);
    const token = { ...env, ...bindings }.TOLLENS_OWNER_TOKEN;
    const reply = await call(`${method} ${path}`, { token, body, bindings });
    if (reply.status === 200) return reply.body;
    throw Object.assign(new Error(`${path}: ${reply.body.code}`), reply.body);
  };
}

export async function backUp(ask = asking(), lines = []) {
  const draft = {
    read: () => lines,
    cut: (count) => lines.splice(count),
    append: (line) => lines.push(line),
    save: quiet,
  };
  await takeBackup(ask, draft, quiet);
  return lines.join("");
}

export function restore(file, ask = asking(), { all = env.MIGRATIONS, ...options } = {}) {
  const migrations = Object.fromEntries(all.map(({ name, queries }) => [name, queries]));
  return restoreBackup(ask, { read: () => [file], migrations, ...options }, quiet);
}

export async function startAfresh(migrations = env.MIGRATIONS) {
  await reset();
  await applyD1Migrations(env.DB, migrations);
}
