import { createScheduledController } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { describe, expect, test, vi } from "vitest";
import worker from "../index.ts";
import { asOwner, both, call, inMinutes, metered, ok, publish, receiveWith, sweep, wait } from "../testing/api.ts";
import { subscribe } from "../testing/integration.ts";
import { authorized, item, registeredLms, stepOf, student } from "../testing/lms/browser.ts";

const failures = async () => (await ok(asOwner("GET /api/deliveries"))).deliveries;
const questions = Array.from({ length: 20 }, (_, index) => ({ id: `q${index}`, prompt: "Both.", reference: "p & q" }));
const sweepWith = (bindings) => worker.scheduled(createScheduledController(), { ...env, ...bindings });

/** The clock stands still in these tests, so the pause between two scores is taken by moving it. */
function skipPauses() {
  vi.spyOn(scheduler, "wait").mockImplementation(async (milliseconds) => void wait(milliseconds / 60_000));
}

describe("an LMS's student", () => {
  test.each([0.1, 1])(
    "who launches and gives 20 right answers, %d minutes apart, writes at most 84 rows",
    async (gap) => {
      skipPauses();
      await publish({ questions });
      const lms = await registeredLms();
      await student(lms, "first");
      wait(60);
      await sweep();
      const { meter, bindings } = metered();
      const { secret, form } = await authorized(lms, { user: "4", item });
      const { ticket } = await stepOf(call("POST /lti/launch", { body: new URLSearchParams(form), bindings }));
      const { url } = await ok(call("POST /lti/session", { body: { ticket, secret }, bindings }));
      const token = url.split("launch=")[1];
      for (const [index, { id }] of questions.entries()) {
        wait(gap);
        await sweepWith(bindings);
        await ok(
          call(`POST /api/quizzes/logic/questions/${id}/answers`, { token, bindings, body: { answer: "p & q" } }),
        );
        const behind = index + 1 - Number.parseFloat(lms.markOf("4"));
        expect(behind * gap).toBeLessThanOrEqual(index < 2 || index === 19 ? 0 : 5);
      }
      expect(meter.written).toBeLessThanOrEqual(84);
    },
  );

  test("who stops half way has their mark there in five minutes, and one who ends on a wrong answer at once", async () => {
    skipPauses();
    await publish({ questions: questions.slice(0, 6) });
    const lms = await registeredLms();
    const [ada, bo] = [await student(lms, "4"), await student(lms, "5")];
    for (const { id } of questions.slice(0, 5)) for (const one of [ada, bo]) await ok(one.answer(id, "p & q"));
    await ok(bo.answer("q5", "p"));
    expect([lms.markOf("4"), lms.markOf("5")]).toEqual(["2/6", "5/6"]);
    wait(5);
    await sweep();
    expect(lms.markOf("4")).toBe("5/6");
  });

  test("whose time is nearly up has each mark sent at once", async () => {
    skipPauses();
    await publish({ questions, due: inMinutes(4) });
    const lms = await registeredLms();
    const ada = await student(lms, "4");
    for (const { id } of questions.slice(0, 4)) await ok(ada.answer(id, "p & q"));
    expect(lms.markOf("4")).toBe("4/20");
  });

  test("loses nothing by answering while their score is on its way", async () => {
    skipPauses();
    await publish({ questions });
    const lms = await registeredLms();
    const ada = await student(lms, "4");
    for (const { id } of questions.slice(0, 4)) await ok(ada.answer(id, "p & q"));
    receiveWith(async (request) => {
      receiveWith(lms.respond);
      for (const id of ["q4", "q5"]) await ok(ada.answer(id, "p & q"));
      return lms.respond(request);
    });
    for (const mark of ["4/20", "6/20"]) {
      wait(5);
      await sweep();
      expect(lms.markOf("4")).toBe(mark);
    }
  });
});

test("a mark is read and a score posted with one access token", async () => {
  await publish();
  const lms = Object.assign(await registeredLms("canvas"), { grantsResults: true });
  await ok((await student(lms, "4")).answer("both", "p & q"));
  expect([lms.markOf("4"), lms.tokens.size]).toEqual(["2/3", 1]);
});

test("whatever an LMS answers, a sweep stays within 50 subrequests, and every score is sent or listed", async () => {
  skipPauses();
  await publish();
  const lms = await registeredLms("canvas");
  lms.grantsResults = true;
  const users = Array.from({ length: 12 }, (_, index) => `${index}`);
  for (const user of users) await ok((await student(lms, user)).answer("both", "p & q"));
  const endless = ({ url }) => Response.json([], { headers: { Link: `<${url}>; rel="next"` } });
  const refuse = () => new Response("No", { status: 401 });
  for (const [service, tokens] of [
    [refuse, lms.respond],
    [refuse, refuse],
    [endless, lms.respond],
  ]) {
    await env.DB.prepare("UPDATE outbox SET due_at = 0, sent = '?', failure = NULL").run();
    receiveWith((request) => (request.url.endsWith("/token") ? tokens : service)(request));
    for (let sweeps = 0; (await failures()).length < users.length; sweeps++) {
      expect(sweeps).toBeLessThan(users.length);
      const { meter, bindings } = metered();
      const { calls } = vi.mocked(fetch).mockClear().mock;
      await sweepWith(bindings);
      expect(meter.queries + calls.length).toBeLessThanOrEqual(35);
      expect(calls.filter(([url]) => url.pathname === "/token").length).toBeLessThanOrEqual(2);
    }
  }
});

/** Sweeps as an invocation that is ended once `isEnded` holds: it can store nothing more. */
function sweepUntil(isEnded) {
  const { DB } = metered().bindings;
  const batch = (statements) => (isEnded() ? Promise.reject(new Error("Ended")) : DB.batch(statements));
  return sweepWith({ DB: { ...DB, batch } }).catch(() => {});
}

test("sweeps that are cut off list the failure and take fewer, until only the score at fault is left", async () => {
  await publish();
  const site = await subscribe();
  for (let id = 1; id <= 8; id++) await site.submit({ both: "p & q" }, { id });
  await env.DB.prepare("UPDATE outbox SET due_at = 0, sent = NULL").run();
  for (let minute = 0; minute < 15; minute++) {
    site.calls.length = 0;
    await sweepUntil(() => site.calls.some(({ data }) => data.learner.id === "1"));
    wait(1);
  }
  const listed = (await failures()).map(({ learner, explanation }) => `${learner.id}: ${explanation}`);
  expect(listed).toEqual([expect.stringMatching(/^1: Sending was cut off/)]);
  expect(await env.DB.prepare("SELECT count(*) AS n FROM outbox WHERE sent = '2/3'").first("n")).toBe(7);
  wait(60);
  await sweep();
  expect(await failures()).toEqual([]);
});

test("a mark that a sweep posted before it was cut off is not taken for a teacher's", async () => {
  skipPauses();
  await publish({ questions });
  const lms = await registeredLms("canvas");
  lms.grantsResults = true;
  const ada = await student(lms, "4");
  for (const { id } of questions.slice(0, 4)) await ok(ada.answer(id, "p & q"));
  wait(5);
  await sweepUntil(() => lms.markOf("4") === "4/20");
  await ok(ada.answer("q4", "p & q"));
  wait(5);
  await sweep();
  expect([lms.markOf("4"), await failures()]).toEqual(["5/20", []]);
});

test("on the paid plan one sweep sends a class's scores", async () => {
  await publish({ questions: [both] });
  const site = await subscribe();
  for (let id = 0; id < 25; id++) await site.submit({ both: "p & q" }, { id });
  await env.DB.prepare("UPDATE outbox SET due_at = 0, sent = NULL").run();
  await sweepWith({ TOLLENS_PLAN: "paid" });
  expect(site.scores).toHaveLength(50);
});
