import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { randomSource } from "../../shared/logic/random.ts";
import { sql } from "../db/sql.ts";
import { asOwner, metered, ok, publish } from "../testing/api.ts";
import { gradebookRow, loadGradebookRows } from "./gradebook-rows.ts";
import { loadQuiz } from "./quizzes.ts";
import { loadWork } from "./work.ts";

const ids = ["a", "constructor", "c.1", "d"];
const questions = ids.map((id, index) => ({
  id,
  prompt: "Both.",
  reference: "p & q",
  points: [1, 2.5, 0.1, 3][index],
}));
const dayOf = (day) => `2020-01-${String(day).padStart(2, "0")}T00:00:00.000Z`;
const due = dayOf(20);

/** A class with every kind of work: none, wrong, partial, late, carried over, overridden, extended and at a removed question. */
async function fillClass() {
  const below = randomSource(7);
  await ok(asOwner("PUT /api/courses/term", { title: "Term", quizzes: [{ quiz: "logic" }] }));
  const roster = Array.from({ length: 150 }, (_, index) => `Student ${index},s${index}`);
  await ok(asOwner("POST /api/courses/term/roster", `Name,ID\n${roster.join("\n")}`));
  const { results: learners } = await env.DB.prepare("SELECT id FROM learners").all();
  const attempts = learners.flatMap(({ id }) =>
    Array.from({ length: below(7) }, (_, used) => {
      const [question, score] = [[...ids, "removed"][below(5)], [0, 1, 1, 1 / 3, 0.00005][below(5)]];
      return [id, question, used, dayOf(1 + below(22)), Number(below(8) > 0), score, [0, 0.25][below(30)] ?? null];
    }),
  );
  await env.DB.batch([
    env.DB.prepare(
      `INSERT INTO attempts (learner, question, version, key, used, at, counted, score, penalty, verdict, answer, grade)
        SELECT value ->> 0, value ->> 1, 1, key, value ->> 2, value ->> 3, value ->> 4, value ->> 5, value ->> 6, '', '', '{}'
        FROM json_each(?)`,
    ).bind(JSON.stringify(attempts)),
    env.DB.prepare("UPDATE learners SET due = ? WHERE id % 7 = 0").bind(dayOf(21)),
    env.DB.prepare("UPDATE students SET extra_days = 1 WHERE id % 11 = 0"),
    env.DB.prepare(
      "INSERT INTO overrides (learner, question, points, out_of, reason, at) SELECT id, 'd', 1, 2, 'Appeal', '' FROM learners WHERE id % 5 = 0",
    ),
  ]);
}

test("a gradebook's rows are those that each learner's whole work gives", async () => {
  await publish({ questions });
  await fillClass();
  const settings = [{}, { due, late: { penalty: 0.3 } }, { due }, { due, late: { penalty: 1 }, minutes: 5 }];
  const pooled = { draw: 2, questions: questions.map((question) => ({ ...question, points: 2 })) };
  const totals = new Set();
  for (const setting of [...settings, pooled]) {
    await publish({ questions, ...setting });
    const { quiz } = await loadQuiz(env.DB, "logic");
    const whole = (await loadWork(env.DB, sql`true ORDER BY l.id`)).map((work) => gradebookRow(quiz, work));
    expect(await loadGradebookRows(env.DB, quiz, sql`true`)).toEqual(whole);
    totals.add(whole.reduce((sum, { score }) => sum + score, 0));
  }
  // Deleting `late` forgives nothing, so two of the settings agree.
  expect(totals.size).toBe(4);
});

test("only a class with late answers takes the query for whole work", async () => {
  await publish({ questions, due, late: { penalty: 0.5 } });
  await fillClass();
  const { quiz } = await loadQuiz(env.DB, "logic");
  const queries = async () => {
    const { meter, bindings } = metered();
    await loadGradebookRows(bindings.DB, quiz, sql`true`);
    return meter.queries;
  };
  expect(await queries()).toBe(3);
  await env.DB.prepare("DELETE FROM attempts WHERE at > ? OR penalty > 0").bind(due).run();
  expect(await queries()).toBe(2);
});
