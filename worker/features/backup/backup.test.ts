import { applyD1Migrations } from "cloudflare:test";
import { env, withEnv } from "cloudflare:workers";
import { expect, test } from "vitest";
import { asOwner, both, call, countOf, join, metered, ok, publish, refusal, sweep, wait } from "../../testing/api.ts";
import { asking, backUp, restore, startAfresh } from "../../testing/backup.ts";
import { openCourse } from "../../testing/course.ts";
import { atEachStep } from "../../testing/failing-database.ts";
import { subscribe } from "../../testing/integration.ts";

const run = (...texts) => env.DB.batch(texts.map((text) => env.DB.prepare(text)));

/** Every stored byte, read without the backup's code. */
async function dump() {
  const [{ results: tables }] = await run(`SELECT name, sql LIKE '%WITHOUT ROWID%' AS isKeyed,
      (SELECT group_concat('typeof("' || c.name || '") || hex("' || c.name || '") || quote("' || c.name || '")', ' || ')
        FROM pragma_table_info(m.name) c) AS cells
    FROM sqlite_master m WHERE type = 'table' AND name NOT GLOB '_cf_*' AND name NOT GLOB 'backup*'
      AND name NOT GLOB 'restore*' AND name NOT IN ('d1_migrations', 'sqlite_sequence', 'upkeep') ORDER BY name`);
  const rows = await run(
    "SELECT name, CAST(seq AS TEXT) FROM sqlite_sequence WHERE name <> 'd1_migrations' ORDER BY name",
    "SELECT type, name FROM sqlite_master WHERE name NOT GLOB 'backup*' AND name NOT GLOB '_cf_*' ORDER BY name",
    ...tables.map(
      ({ name, isKeyed, cells }) => `SELECT ${isKeyed ? 0 : "rowid"} AS id, ${cells} AS v FROM ${name} ORDER BY 1, 2`,
    ),
  );
  return rows.map(({ results }) => results);
}

const awkward = "a\\neg b\r\n'\"\0 \\u0000 😀 \ufffd";
const elsewhere = { TOLLENS_SECRET: "another-secret", TOLLENS_OWNER_TOKEN: "another-owner-token" };

test("a class with backslashes, line breaks, NULs and a long quiz comes back identical, and its links work", async () => {
  const prompt = "$\\neg p$ 😀\nand so on. ".repeat(80);
  const questions = Array.from({ length: 130 }, (_, index) => ({ ...both, id: `q${index}`, prompt }));
  await publish({ id: "long", questions });
  const { ada, bo, path, hire } = await openCourse();
  const assistant = await hire("assistant");
  await ok(ada.answer("both", awkward));
  await ok(ada.answer("both", "p \\land q"));
  await ok(asOwner(`DELETE ${path}/students/${bo.id}`));
  const [before, file] = [await dump(), await backUp()];
  expect(file).not.toContain(env.TOLLENS_SECRET);

  await startAfresh();
  await publish({ id: "example" });
  await restore(file);
  expect(await dump()).toEqual(before);
  expect(await ada.progress()).toMatchObject({ score: 2 });
  await ok(assistant.call(`GET ${path}/gradebook`));
  await expect(restore(file)).rejects.toMatchObject({ code: "has-learners" });
});

const future = {
  name: "9998_future.sql",
  queries: [
    "CREATE TABLE odd (name TEXT PRIMARY KEY, value ANY) STRICT",
    "CREATE TABLE keyed (a BLOB, b INTEGER, value TEXT, PRIMARY KEY (b, a)) WITHOUT ROWID",
    "CREATE TABLE tally (id INTEGER PRIMARY KEY AUTOINCREMENT, n INTEGER)",
    "INSERT INTO tally VALUES (9007199254740993, 0)",
    "CREATE TRIGGER counted AFTER INSERT ON odd BEGIN UPDATE tally SET n = n + 1; END",
  ],
};

test("any table and value survives, and migrations that came after the backup are applied to it", async () => {
  await applyD1Migrations(env.DB, [future]);
  const values = `NULL, '', x'', x'00ff', 1.0, 0.1 + 0.2, 1e-300, 9e999, -7, 9223372036854775807, -9007199254740993, '12',
    CAST(x'eda080ff41' AS TEXT), CAST(x'efbbbf0041' AS TEXT), randomblob(150000), 'a' || replace(hex(zeroblob(60000)), '0', '😀')`;
  await run(
    ...values
      .split(/,\s+(?!'0'|'😀')/)
      .map((value, index) => `INSERT INTO odd (rowid, name, value) VALUES (${50 - 2 * index}, ${index}, ${value})`),
    `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 3000)
      INSERT INTO keyed SELECT randomblob(8), i % 2 + 9007199254740993, i FROM n`,
  );
  const file = await backUp();
  const later = {
    name: "9999_later.sql",
    queries: ["ALTER TABLE keyed RENAME value TO was", "INSERT INTO odd VALUES ('new', 1)"],
  };
  await applyD1Migrations(env.DB, [later]);
  const upgraded = await dump();

  await startAfresh();
  await expect(restore(file)).rejects.toMatchObject({ code: "later-backup" });
  await applyD1Migrations(env.DB, [future, later]);
  await expect(restore(file)).rejects.toMatchObject({ code: "older-command" });
  await restore(file, asking(), { all: [...env.MIGRATIONS, future, later] });
  expect(await dump()).toEqual(upgraded);
});

test("a backup taken while a class works holds the database as it was at its last page", async () => {
  await publish();
  const learners = [await join(), await join("Bo")];
  let calls = 0;
  const ask = asking({}, async (path, { after }) => {
    if (!/rows|changes/.test(path) || (calls++ % 6 > 0 && after !== 0)) return;
    learners.push(await join(`Learner ${calls}`));
    for (const learner of learners) await ok(learner.answer("both", calls % 4 ? "p" : "p & q"));
    await ok(asOwner(`DELETE ${learners.shift().path}`));
    await publish({ title: `Logic ${calls}` });
    await run(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 60)
      INSERT INTO lti_spent (nonce, expires) SELECT hex(randomblob(8)), i FROM n`);
  });
  const [file, after] = [await backUp(ask), await dump()];
  await startAfresh();
  await restore(file);
  expect(await dump()).toEqual(after);
});

test("an interrupted backup goes on, and one that is left costs answers nothing after an hour", async () => {
  await publish();
  const { token } = await join();
  async function rowsWritten() {
    const { meter, bindings } = metered();
    await ok(call("POST /api/quizzes/logic/questions/both/answers", { token, bindings, body: { answer: "p" } }));
    return meter.written;
  }
  await rowsWritten();
  const [usual, lines] = [await rowsWritten(), []];
  const stopping = asking({}, async () => lines.length % 5 === 4 && Promise.reject(new Error("Offline")));
  await expect(backUp(stopping, lines)).rejects.toThrow("Offline");
  const kept = lines.join("");
  lines.push("12ab");
  expect((await backUp(asking(), lines)).startsWith(kept)).toBe(true);
  expect(await env.DB.prepare("SELECT finished_at FROM backups").first("finished_at")).toBeGreaterThan(0);
  expect(await rowsWritten()).toBe(usual);

  lines.length = 0;
  await expect(backUp(stopping, lines)).rejects.toThrow("Offline");
  const [left] = lines;
  expect(await rowsWritten()).toBeGreaterThan(usual);
  wait(75);
  await sweep();
  expect(await rowsWritten()).toBe(usual);
  expect(await backUp(asking(), lines)).not.toContain(left);
});

test("a file that is cut short or altered is refused before any request", async () => {
  await publish();
  const file = await backUp();
  const lines = file.split(/(?<=\n)/);
  const damaged = [
    ["", /is empty/],
    [file.slice(0, -2), /cut short/],
    [`${file.slice(0, -9)}\r\n`, /cut short/],
    [lines.slice(0, -1).join(""), /cut short/],
    [lines.slice(0, -1).join("").trim(), /cut short/],
    [file.replace("p & q", "p | q"), /altered or damaged, at line \d+\. Saving it from an editor/],
    [file.replace("p & q", "p âˆ§ q"), /another encoding/],
    [file.replace("p & q", "p \ufffd q"), /another encoding/],
    [file.replace(/.{76}/g, "$&\n"), /at line 1\. .* email/],
    [lines.toSpliced(3, 1).join(""), /at line 4/],
    [lines.slice(1).join(""), /at line 1/],
    [file + file, /added after its end/],
    [`My backup\n${file}`, /altered at its start/],
    [`\ufffd\ufffd${[...file].join("\0")}`, /UTF-16/],
    [`PK\x03\x04${file}`, /zip file/],
    [`{\\rtf1 ${file}}`, /rich text/],
    ["<!DOCTYPE html>", /web page/],
    ['{"id":"logic"}', /a quiz or an export/],
    ["PRAGMA defer_foreign_keys=TRUE;", /not a backup/],
  ];
  for (const [text, message] of damaged) await expect(restore(text, () => expect.fail())).rejects.toThrow(message);
});

test("an editor's line ends, byte-order mark and blank lines change nothing that is restored", async () => {
  await publish({ title: " Two\u2028lines\u00a0" });
  const file = await backUp();
  async function requestsFor(text) {
    const requests = [];
    await restore(text, async (...request) => requests.push(request) && { step: 0 });
    return requests;
  }
  const expected = await requestsFor(file);
  for (const saved of [
    `\ufeff${file.replaceAll("\n", "\r\n")}`,
    file.replaceAll("\n", " \r"),
    `\n${file}\n`,
    file.trim(),
  ])
    expect(await requestsFor(saved)).toEqual(expected);
});

test("under another secret, links and sealed secrets work, and the sequence goes on rising", async () => {
  await publish();
  const [subscriber, ada, bo] = [await subscribe({ allLearners: true }), await join(), await join("Bo")];
  await ada.answer("both", "p");
  const file = await backUp();
  for (const learner of [ada, bo]) for (const question of ["both", "only-if"]) await learner.answer(question, "p & q");
  const earlier = subscriber.calls.splice(0);

  await startAfresh();
  await expect(restore(file, asking(elsewhere))).rejects.toMatchObject({ code: "other-secret" });
  expect(await countOf("quizzes")).toBe(0);
  await restore(file, asking(elsewhere), { newLinks: true });
  const progress = await call("GET /api/quizzes/logic/progress", { token: ada.token, bindings: elsewhere });
  expect([progress.status, await countOf("attempts")]).toEqual([401, 1]);
  await startAfresh();
  await restore(file, asking(elsewhere), { oldToken: env.TOLLENS_OWNER_TOKEN });
  const second = await backUp(asking(elsewhere));
  await startAfresh();
  const third = { ...elsewhere, TOLLENS_SECRET: "a-third-secret" };
  await restore(second, asking(third));
  await withEnv({ ...env, ...third }, () => Promise.all([ada, bo].map((one) => ok(one.answer("both", "p & q")))));
  expect(subscriber.calls).toHaveLength(2);
  for (const { id, data } of subscriber.calls) {
    expect(data.sequence).toBeGreaterThan(Math.max(...earlier.map(({ data }) => data.sequence)));
    expect(earlier.map((one) => one.id)).not.toContain(id);
  }
  const replaced = { token: ada.token, bindings: { TOLLENS_SECRET: "replaced" } };
  expect(await refusal(call("GET /api/quizzes/logic/progress", replaced))).toBe("401 unauthorized");
});

test.each(["before", "after"])("D1 failing %s each step of a restore loses and doubles nothing", async (moment) => {
  await publish();
  const ada = await join();
  await ada.answer("both", awkward);
  const [before, file] = [await dump(), await backUp()];
  await atEachStep({ moment }, async ({ DB }, label) => {
    await run("DELETE FROM learners");
    const isDone = await restore(file, asking({ DB })).catch(() => false);
    const [{ results: open }] = await run("SELECT 1 FROM restores WHERE plan IS NOT NULL");
    if (open.length > 0) {
      expect(await refusal(ada.answer("both", "p")), label).toBe("503 restoring");
      await sweep();
    }
    if (!isDone) await restore(file).catch((error) => expect(error.detail, label).toContain("restored here already"));
    expect(await dump(), label).toEqual(before);
  });
});
