import { expect, test, vi } from "vitest";
import { breakWrites, call, countOf, join, metered, ok, publish, sweep, wait } from "../../testing/api.ts";
import { d1Errors, failingDatabase } from "../../testing/failing-database.ts";
import { subscribe } from "../../testing/integration.ts";

async function classOf(size) {
  const learners = [];
  for (let index = 0; index < size; index++) learners.push(await join(`Learner ${index}`));
  return learners;
}

const answer = ({ token }, text, bindings) =>
  call("POST /api/quizzes/logic/questions/both/answers", {
    token,
    bindings,
    body: { answer: text },
  });

test("answers sent at once share trips to the database, and each gets its own reply", async () => {
  await publish({ attempts: 3 });
  const learners = await classOf(40);
  for (const learner of learners.filter((_, index) => index % 3 === 0)) await ok(learner.answer("both", "p"));
  const { meter, bindings } = metered();
  const replies = await Promise.all(learners.map((one, index) => ok(answer(one, index % 2 ? "q & p" : "q", bindings))));
  expect(replies.map(({ grade, attemptsLeft }) => [grade.verdict, attemptsLeft])).toEqual(
    learners.map((_, index) => [index % 2 ? "correct" : "incorrect", index % 3 === 0 ? 1 : 2]),
  );
  expect(await countOf("attempts")).toBe(54);
  expect(meter.queries).toBeLessThan(30);
});

test("the limit on attempts holds within one trip", async () => {
  await publish({ attempts: 2 });
  const [ada, { bindings }] = [await join(), metered()];
  const replies = await Promise.all(Array.from({ length: 12 }, () => answer(ada, "p", bindings)));
  expect(replies.filter(({ status }) => status === 200)).toHaveLength(2);
  expect(await countOf("attempts")).toBe(2);
});

test("an answer that the database refuses fails alone", async () => {
  await publish();
  const [learners, { bindings }] = [await classOf(8), metered()];
  const mend = await breakWrites("attempts", `new.learner = ${learners[4].id}`);
  const replies = await Promise.all(learners.map((one) => answer(one, "p & q", bindings)));
  await mend();
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200, 500, 200, 200, 200]);
  expect(await countOf("attempts")).toBe(7);
});

test.each(["before", "after"])("a shared trip that fails %s it commits stores each answer once", async (moment) => {
  await publish({ attempts: 1 });
  const site = await subscribe({ allLearners: true });
  const [first, ...learners] = await classOf(7);
  await ok(first.answer("both", "p & q"));
  const { DB, failed } = failingDatabase(({ step }) => step === 1, { moment, message: d1Errors.overloaded });
  const replies = await Promise.all(learners.map((one) => ok(answer(one, "p & q", { DB }))));
  expect(failed).toEqual([{ step: 1, isWrite: true }]);
  expect(replies).toMatchObject(learners.map(() => ({ grade: { verdict: "correct" }, attemptsLeft: 0 })));
  expect(await countOf("attempts")).toBe(7);
  wait(5);
  await sweep();
  expect(new Set(site.calls.filter(({ data }) => data.score === 2).map(({ data }) => data.learner.name)).size).toBe(7);
});

test("those whose trip never comes back go by themselves", async () => {
  await publish();
  const learners = await classOf(3);
  const { DB: real } = metered().bindings;
  const { promise: ended, resolve: end } = Promise.withResolvers();
  let trips = 0;
  const DB = { ...real, batch: (statements) => (++trips === 2 ? ended : real.batch(statements)) };
  const setTimer = setTimeout;
  vi.spyOn(globalThis, "setTimeout").mockImplementation((run, delay) => setTimer(run, Math.min(delay, 30)));
  const replies = Promise.all(learners.map((one) => ok(answer(one, "p & q", { DB }))));
  await vi.waitFor(async () => expect(await countOf("attempts")).toBe(3));
  end([]);
  expect(await replies).toHaveLength(3);
});
