import { env } from "cloudflare:workers";
import { beforeEach, expect, test } from "vitest";
import { call, countOf, gradebook, join, ok, owner, paid, publish, refusal } from "../../testing/api.ts";
import { integrate, submission } from "../../testing/integration.ts";

beforeEach(async () => void (await publish()));

/** Stores unreadable answers, each different and at least `size` long. */
function fill(learner, count, size = 1) {
  const insert = `INSERT INTO attempts (learner, question, version, key, at, counted, used, verdict, score, answer, grade)
    SELECT ?1, 'both', 1, j.key, '2027-01-01T00:00:00.000Z', 0, 0, 'unreadable', 0, ?2 || ?1 || '.' || j.key, '{}'
    FROM json_each(?3) j`;
  return env.DB.prepare(insert)
    .bind(learner, "?".repeat(size), JSON.stringify(Array(count).fill(0)))
    .run();
}

test("a learner's 4,000th answer is their last, and can still be repeated", async () => {
  const [ada, bo] = [await join(), await join("Bo")];
  await fill(ada.id, 3999);
  const last = await ok(ada.answer("both", "p & q", "key"));
  expect(await refusal(ada.answer("only-if", "w"))).toBe("409 too-many-answers");
  expect(await ok(ada.answer("both", "p & q", "key"))).toEqual(last);
  expect(await countOf("attempts")).toBe(4000);
  await ok(bo.answer("both", "p"));
});

test("long answers fill a learner's 4 MB sooner, by webhook too", async () => {
  const site = await integrate();
  await site.submit({ both: "p" });
  const [{ id }] = await gradebook();
  await fill(id, 400, 10_000);
  expect(await refusal(site.send(submission({ both: "q" })))).toBe("409 too-many-answers");
});

test("a regrade takes learners with long answers a few at a time", async () => {
  for (let count = 0; count < 5; count++) await fill((await join()).id, 390, 10_001);
  const regrade = () => ok(call("POST /api/quizzes/logic/regrade", { token: owner, bindings: paid }));
  expect(await regrade()).toMatchObject({ done: false, reached: 3 });
  expect(await regrade()).toMatchObject({ done: true });
});
