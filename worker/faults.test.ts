import { env } from "cloudflare:workers";
import { beforeEach, describe, expect, test, vi } from "vitest";
import {
  asOwner,
  both,
  countOf,
  gradebook,
  join,
  ok,
  onlyIf,
  publish,
  receiveWith,
  sweep,
  wait,
} from "./testing/api.ts";
import { atEachStep, d1Errors, failingDatabase, withDatabase } from "./testing/failing-database.ts";
import { submission, subscribe } from "./testing/integration.ts";
import { authorized, item, launch, postLaunch, registeredLms, student } from "./testing/lms/browser.ts";

// The clock is moved by hand, so the gap that Moodle needs between scores is not waited out.
beforeEach(() => void vi.spyOn(scheduler, "wait").mockResolvedValue());

/** Long enough for a dead sender's hold to end, and for any retry to fall due. */
async function recover() {
  wait(5);
  await sweep();
}

const used = async (learner) => (await learner.progress()).questions.find(({ id }) => id === "both").attempts.length;

const override = (path, question, points) => asOwner(`PUT ${path}/overrides/${question}`, { points, reason: "Appeal" });

const lastScoreOf = (site, name) => site.calls.findLast(({ data }) => data.learner.name === name)?.data.score;

/** An LMS that lets marks be read, so that a delivery has every step that it can have. */
async function readableLms(family?) {
  const lms = await registeredLms(family);
  lms.grantsResults = true;
  return lms;
}

describe.each(["before", "after"])("D1 fails %s it commits", (moment) => {
  const [passing, lasting] = [{ moment }, { moment, message: d1Errors.overloaded }];

  test("an answer that is sent again is stored once, and its score reaches the LMS", async () => {
    await publish({ attempts: 1 });
    const lms = await readableLms();
    const steps = await atEachStep(lasting, async ({ DB }, step) => {
      const ada = await student(lms, step);
      // A new version takes the answer down its longer path.
      await publish({ attempts: 1, title: step });
      const send = () => ada.answer("both", "p & q", "key");
      const { status } = await withDatabase(DB, send);
      if (status !== 200) expect(await ok(send()), step).toMatchObject({ attemptsLeft: 0 });
      await recover();
      expect([await used(ada), lms.markOf(step)], step).toEqual([1, "2/3"]);
    });
    expect(steps).toBeGreaterThan(3);
  });

  test("an answer with no key gets past a passing error, once, though it is dealt and needs more room", async () => {
    const variants = [{ id: "a" }, { id: "b", prompt: "Again." }];
    await publish({ questions: [{ ...both, variants }] });
    const site = await subscribe({ allLearners: true });
    await atEachStep(passing, async ({ DB }, step) => {
      const ada = await join(step);
      await env.DB.prepare("UPDATE learners SET room = 0 WHERE id = ?").bind(ada.id).run();
      await ok(withDatabase(DB, () => ada.answer("both", "p & q")));
      await recover();
      expect([await used(ada), lastScoreOf(site, step)], step).toEqual([1, 2]);
    });
  });

  test("an integration's message that is sent again counts once", async () => {
    await publish();
    const site = await subscribe();
    await atEachStep(lasting, async ({ DB }, step) => {
      const before = await countOf("attempts");
      const send = () =>
        site.send(submission({ both: "p & q", "only-if": "w" }, { id: step, name: step }), `m-${before}`);
      if ((await withDatabase(DB, send)).status !== 200) await ok(send());
      await recover();
      expect([(await countOf("attempts")) - before, lastScoreOf(site, step)], step).toEqual([2, 2]);
    });
  });

  test.each(["Learner", "Instructor"])("the first launch of a course's %s gets past a failed write", async (role) => {
    await publish({ access: "enrolled" });
    const lms = await readableLms();
    await atEachStep(passing, async ({ DB, failed }, step) => {
      const asked = { user: step, role, item, course: step };
      const { url } = await withDatabase(DB, () => launch(lms, asked)).catch(() => ({}));
      // D1 tries a read again by itself. If that fails too, the person clicks again.
      if (failed[0]?.isWrite !== false) expect(url, step).toBeDefined();
      if (role === "Instructor") return void expect((await launch(lms, asked)).url).toMatch(/^\/course\//);
      await ok((await student(lms, step, asked)).answer("both", "p & q"));
      await recover();
      expect(lms.markOf(step, asked.course), step).toBe("2/3");
    });
    const courses = await countOf("courses");
    expect([await countOf("activities"), await countOf(role === "Learner" ? "learners" : "staff")]).toEqual([
      courses,
      courses,
    ]);
  });

  test("a regrade that is asked for again changes each grade once, and the LMS ends with the new marks", async () => {
    await publish({ questions: [both] });
    const lms = await readableLms();
    const answers = { ada: "p & q", bo: "p | q" };
    for (const [name, answer] of Object.entries(answers)) await ok((await student(lms, name)).answer("both", answer));
    let turn = 0;
    await atEachStep(lasting, async ({ DB }, step) => {
      const isOr = ++turn % 2 === 1;
      wait(1);
      await publish({ questions: [{ ...both, reference: isOr ? answers.bo : answers.ada }] });
      const regrade = () => asOwner("POST /api/quizzes/logic/regrade");
      if ((await withDatabase(DB, regrade)).status !== 200) expect((await ok(regrade())).done, step).toBe(true);
      await recover();
      const scores = isOr ? [0, 2] : [2, 0];
      expect(
        (await gradebook()).map(({ score }) => score),
        step,
      ).toEqual(scores);
      expect([lms.markOf("ada"), lms.markOf("bo")], step).toEqual(scores.map((score) => `${score}/2`));
      expect(await countOf("regrades"), step).toBe(2 * turn);
    });
  });

  // Canvas is the hard case: Tollens must tell its own marks there from a teacher's.
  test.each([
    ["an answer", lasting, "3/3", (ada) => ada.answer("only-if", "w -> r")],
    ["an override", lasting, "1/3", (_, id) => override(`/api/quizzes/logic/learners/${id}`, "both", 1)],
    ["an edit", passing, "2/4", () => publish({ questions: [{ ...onlyIf, points: 2 }, both] })],
  ])("a sweep that is cut off, and then %s, leave Canvas with the newest mark", async (_, fault, mark, change) => {
    await publish();
    const lms = await readableLms("canvas");
    await atEachStep(fault, async ({ DB }, step) => {
      await publish();
      const ada = await student(lms, step);
      const { id } = (await ada.progress()).learner;
      receiveWith(() => new Response(null, { status: 503 }));
      await ok(ada.answer("both", "p & q"));
      receiveWith(lms.respond);
      wait(5);
      await withDatabase(DB, sweep).catch(() => {});
      wait(1);
      await change(ada, id);
      await recover();
      expect(lms.markOf(step), step).toBe(mark);
      await ok(asOwner(`DELETE /api/quizzes/logic/learners/${id}`));
    });
  });
});

test.each([
  ["an edit", "2/4", () => publish({ questions: [{ ...onlyIf, points: 2 }, both] })],
  [
    "a regrade",
    "0/3",
    async () => {
      await publish({ questions: [onlyIf, { ...both, reference: "p | q" }] });
      await ok(asOwner("POST /api/quizzes/logic/regrade"));
    },
  ],
])("a mark that Canvas took while D1 was down is replaced after %s", async (_, mark, change) => {
  await publish();
  const lms = await readableLms("canvas");
  const ada = await student(lms, "ada");
  const { DB } = failingDatabase(() => lms.posts.length > 0, { message: d1Errors.overloaded });
  await withDatabase(DB, async () => {
    await ada.answer("both", "p & q");
    await recover().catch(() => {});
  });
  await change();
  await recover();
  expect([lms.markOf("ada"), (await ok(asOwner("GET /api/deliveries"))).total]).toEqual([mark, 0]);
});

describe.each(["before", "after"])("the receiver fails %s it acts", (moment) => {
  const faults = { silence: () => Promise.reject(new Error("Lost")), 500: () => new Response(null, { status: 500 }) };

  /** As `atEachStep`, for the calls that the Worker makes while `story` runs what it is given. */
  async function atEachCall(respond, fault, story) {
    for (let step = 0, calls = 1; step < calls; step++) {
      calls = 0;
      async function failing(request) {
        if (calls++ !== step) return respond(request);
        if (moment === "after") await respond(request);
        return faults[fault]();
      }
      await story(async (work) => {
        receiveWith(failing);
        await work();
        receiveWith(respond);
      }, `call-${step}`);
    }
  }

  test.each([moment === "before" ? ["moodle", "500"] : ["canvas", "silence"]])(
    "%s, with %s in a launch, an answer or a regrade, ends with the right mark",
    async (family, fault) => {
      const lms = await readableLms(family);
      await atEachCall(lms.respond, fault, async (withFault, step) => {
        await publish();
        lms.tokens.clear();
        const asked = { course: step };
        await withFault(async () => {
          const ada = await student(lms, step, asked).catch(() => student(lms, step, asked));
          await ok(ada.answer("both", "p & q"));
          wait(1);
          await ok(ada.answer("only-if", "w -> r"));
          wait(1);
          await publish({ questions: [onlyIf, { ...both, reference: "p | q" }] });
          await ok(asOwner("POST /api/quizzes/logic/regrade"));
        });
        await recover();
        expect(lms.markOf(step, step), step).toBe("1/3");
      });
    },
  );

  test.each(["silence", "500"])("an integration, with %s, ends with a score that went up and back", async (fault) => {
    await publish();
    await subscribe({ allLearners: true });
    const held = new Map();
    async function respond(request) {
      const { data } = await request.json();
      if (data.sequence > (held.get(data.learner.name)?.sequence ?? 0)) held.set(data.learner.name, data);
      return new Response();
    }
    await atEachCall(respond, fault, async (withFault, step) => {
      const ada = await join(step);
      await withFault(async () => {
        await ok(ada.answer("both", "p & q"));
        await ok(override(ada.path, "only-if", 1));
        await ok(override(ada.path, "only-if", null));
      });
      await recover();
      expect(held.get(step).score, step).toBe(2);
    });
  });
});

test("a launch that got past a lost reply still cannot be replayed", async () => {
  await publish();
  const lms = await registeredLms();
  const { form } = await authorized(lms, { user: "4", item });
  let writes = 0;
  const { DB } = failingDatabase(({ isWrite }) => isWrite && writes++ === 0, { moment: "after" });
  expect(await withDatabase(DB, () => postLaunch(form))).toMatchObject({ step: "launch" });
  expect(await postLaunch(form)).toMatchObject({ code: "bad-launch" });
});
