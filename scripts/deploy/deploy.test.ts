import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { expect, test } from "vitest";
import { newProject, projectRoot, quiz, serve, start } from "../../cli/testing/server.ts";
import { newAccount } from "./testing/account.ts";

// The real wrangler talks to a stand-in for Cloudflare, and a local server stands in for what it uploads.
test("deploy makes the database and secrets once, publishes, and is safe to run again", async () => {
  const [account, { folder, save }] = [await newAccount(), newProject()];
  save({ ...quiz, title: "Deployed" });
  const site = await serve(newProject().folder);
  const env = {
    CLOUDFLARE_API_BASE_URL: account.url,
    CLOUDFLARE_API_TOKEN: "not-a-real-token",
    CLOUDFLARE_ACCOUNT_ID: "0".repeat(32),
    XDG_CONFIG_HOME: folder,
    WRANGLER_CACHE_DIR: folder,
    WRANGLER_HIDE_BANNER: "true",
    TOLLENS_OWNER_TOKEN: site.owner,
  };
  async function deploy(data, expected, more = {}, cwd = projectRoot) {
    const args = [
      join(projectRoot, "scripts/deploy/index.ts"),
      join(folder, "quizzes"),
      "--url",
      site.url,
      "--data",
      join(folder, data),
    ];
    const running = start(args, { cwd, env: { ...env, ...more } });
    expect(await running.status, running.output).toBe(expected);
    return running.output;
  }

  const output = await deploy("first", 0);
  const { TOLLENS_SECRET } = JSON.parse(readFileSync(join(folder, "first/secrets.json"), "utf8"));
  const secrets = { TOLLENS_SECRET, TOLLENS_OWNER_TOKEN: site.owner };
  expect(account).toMatchObject({ secrets, databases: [{ name: "tollens" }], crons: [{ cron: "* * * * *" }] });
  for (const secret of Object.values(secrets)) expect(output).not.toContain(secret);
  expect(account.sql.prepare("SELECT count(*) AS n FROM attempts").get().n).toBe(0);
  expect(account.uploads[0].bindings).toContainEqual({ type: "d1", name: "DB", database_id: "d1-id" });
  expect(account.uploads[0].bindings.map(({ name }) => name)).not.toContain("TOLLENS_LOCAL");
  expect((await site.ask("GET /api/quizzes/logic")).title).toBe("Deployed");

  account.isFlaky = true;
  expect(await deploy("another-machine", 1)).toContain('"wrangler secret list --format json" failed');
  account.isFlaky = false;
  await deploy("another-machine", 0);
  expect(account).toMatchObject({ secrets, databases: { length: 1 }, uploads: { length: 2 } });

  // The button, which names the Worker and an empty database as the owner chooses, and writes that one's id in the copy.
  Object.assign(account, {
    name: "logic-101",
    databases: [{ name: "logic-101-db", uuid: "d1-id" }],
    sql: new DatabaseSync(":memory:"),
  });
  const config = readFileSync(join(projectRoot, "wrangler.toml"), "utf8");
  writeFileSync(join(folder, "wrangler.toml"), config.replace(/^database_name = .*/m, '$&\ndatabase_id = "d1-id"'));
  for (const name of ["dist", "worker"]) symlinkSync(join(projectRoot, name), join(folder, name), "junction");
  await deploy("build", 0, { WORKERS_CI: "1", WRANGLER_CI_OVERRIDE_NAME: "logic-101" }, folder);
  expect(account.secrets).toEqual(secrets);
  expect(account.databases).toHaveLength(1);
  expect(account.sql.prepare("SELECT count(*) AS n FROM attempts").get().n).toBe(0);
  expect(account.uploads[2].bindings).toContainEqual(expect.objectContaining({ name: "DB", database_id: "d1-id" }));
  expect(account.uploads[2].bindings).toContainEqual({
    type: "plain_text",
    name: "TOLLENS_TYPED_SECRETS",
    text: "true",
  });
  expect(account.uploads[2].compatibility_flags).toContain("global_fetch_strictly_public");
  expect(existsSync(join(folder, "build"))).toBe(false);
}, 300_000);
