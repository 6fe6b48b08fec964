import { env } from "cloudflare:workers";
import { describe, expect, test } from "vitest";
import {
  asOwner,
  both,
  call,
  countOf,
  gradebook,
  inMinutes,
  join,
  metered,
  ok,
  onlyIf,
  owner,
  publish,
  quizWith,
  refusal,
  sweep,
  wait,
} from "../../testing/api.ts";
import { subscribe } from "../../testing/integration.ts";

const put = (query, settings, headers?) =>
  call(`PUT /api/quizzes/logic${query}`, { token: owner, body: quizWith(settings), headers });
const source = () => asOwner("GET /api/quizzes/logic/source");
const messagesOf = ({ warnings }) => warnings.map(({ code, message }) => `${code}: ${message}`);

describe("a named version", () => {
  test.each([
    ["?version=1", undefined],
    ["", '"1"'],
    ["", "1"],
    ["", 'W/"1"'],
    ["", '"7", "1"'],
  ])("%s %s is replaced only while it is the newest", async (query, tag) => {
    const headers = tag && { "If-Match": tag };
    expect((await put(query, {}, headers)).body).toMatchObject({ status: 409, version: 0 });
    await publish();
    expect(await ok(put(query, { title: "First" }, headers))).toMatchObject({ version: 2 });
    const { body } = await put(query, { title: "Second" }, headers);
    expect(body).toMatchObject({ status: 409, code: "stale-version", version: 2 });
    expect((await ok(source())).text).toContain("First");
    expect(await countOf("versions")).toBe(2);
  });

  test("may be 0 for none, * for any, or the source's ETag, and nothing unclear", async () => {
    expect(await refusal(put("", {}, { "If-Match": "*" }))).toBe("409 stale-version");
    await ok(put("?version=0", {}));
    expect(await refusal(put("?version=0", {}))).toBe("409 stale-version");
    await ok(put("", {}, { "If-Match": "*" }));
    await ok(put("", {}, { "If-Match": (await source()).headers.get("ETag") }));
    expect(await refusal(put("?version=2", {}, { "If-Match": "1" }))).toBe("409 stale-version");
    expect(await refusal(put("?version=2&preview=true", {}))).toBe("409 stale-version");
    expect(await refusal(put("?version=", {}))).toBe("400 invalid-request");
    expect(await refusal(put("", {}, { "If-Match": "newest" }))).toBe("400 invalid-request");
  });

  test("lets one of several simultaneous publishers through", async () => {
    await publish();
    const titles = ["A", "B", "C", "D"];
    const statuses = (await Promise.all(titles.map((title) => put("?version=1", { title })))).map(
      ({ status }) => status,
    );
    expect(statuses.toSorted()).toEqual([200, 409, 409, 409]);
    expect(await ok(call("GET /api/quizzes/logic"))).toMatchObject({
      version: 2,
      title: titles[statuses.indexOf(200)],
    });
  });
});

describe("publishing says whose marks change", () => {
  async function answered(settings?) {
    await publish(settings);
    await (await join("Ada")).answer("both", "p & q");
    await (await join("Bo")).answer("only-if", "w -> r");
    await join("Cy");
  }

  test("in a preview that changes nothing, and then in earnest", async () => {
    await answered();
    const renamed = { questions: [onlyIf, { ...both, id: "and" }] };
    const preview = await ok(put("?preview=true", renamed));
    expect(messagesOf(preview)).toEqual([
      'marks-change: Marks change at once for 1 learner: Ada (2 to 0). This version changes the question "both" (removed, or given another id) and the question "and" (new).',
    ]);
    expect(await gradebook()).toMatchObject([{ score: 2 }, { score: 1 }, { score: 0 }]);
    expect(await countOf("versions")).toBe(1);
    expect(await publish(renamed)).toEqual(preview);
    expect(await gradebook()).toMatchObject([{ score: 0 }, { score: 1 }, { score: 0 }]);
    expect(messagesOf(await publish())).toEqual([expect.stringContaining("1 learner: Ada (0 to 2).")]);
  });

  test("for points, and whose percentage does", async () => {
    await answered();
    expect(messagesOf(await publish({ questions: [onlyIf, { ...both, points: 5 }] }))).toEqual([
      'marks-change: Marks change at once for 1 learner: Ada (2 to 5). This version changes the points of "both".',
      "maximum-changes: The maximum goes from 3 to 6, so the same points are another percentage for 1 learner: Bo.",
    ]);
  });

  test("for the due date and the penalty, sparing an extension", async () => {
    const [due, late] = [inMinutes(-10), { penalty: 0.5 }];
    await answered({ due, late });
    const [ada] = await gradebook();
    await ok(asOwner(`PATCH /api/quizzes/logic/learners/${ada.id}`, { due: inMinutes(5) }));
    expect(messagesOf(await ok(put("?preview=true", { due: inMinutes(10), late })))).toEqual([
      'marks-change: Marks change at once for 1 learner: Bo (0.5 to 1). This version changes "due".',
    ]);
    expect(messagesOf(await publish({ due, late: { penalty: 0.75 } }))).toEqual([
      'marks-change: Marks change at once for 1 learner: Bo (0.5 to 0.25). This version changes "late".',
    ]);
  });

  test("but not for deleting the late rule, whatever a refused version said", async () => {
    const due = inMinutes(-10);
    await answered({ due, late: { penalty: 0.5 } });
    expect(await refusal(put("?version=9", { due, late: { penalty: 1 } }))).toBe("409 stale-version");
    expect(messagesOf(await publish({ due }))).toEqual([]);
    expect(await gradebook()).toMatchObject([{ score: 1 }, { score: 0.5 }, { score: 0 }]);
  });

  test("and reads no work for an edit that cannot move one", async () => {
    await answered();
    const queriesFor = async (settings) => {
      const { meter, bindings } = metered();
      const sent = { token: owner, body: quizWith(settings), bindings };
      expect((await ok(call("PUT /api/quizzes/logic?preview=true", sent))).warnings).toEqual([]);
      return meter.queries;
    };
    expect(await queriesFor({ title: "New", questions: [{ ...both, reference: "p", prompt: "P." }, onlyIf] })).toBe(2);
    expect(await queriesFor({ due: inMinutes(10) })).toBe(3);
  });

  test("naming a few of a large class, and saying where it stopped", async () => {
    const questions = Array.from({ length: 190 }, (_, index) => ({ id: `q${index}`, prompt: "P.", reference: "p" }));
    await publish({ questions });
    await env.DB.exec(
      [
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < 601) INSERT INTO learners (quiz, source, name, created_at) SELECT 'logic', 'open', 'S' || i, '' FROM n",
        "INSERT INTO attempts (learner, question, version, key, at, counted, used, verdict, score, answer, grade) SELECT id, 'q0', 1, '', '2020-01-01T00:00:00Z', 1, 1, 'correct', 1, 'p', '{}' FROM learners",
      ].join("\n"),
    );
    expect(messagesOf(await publish({ questions: questions.slice(1) }))).toEqual([
      expect.stringMatching(/at least 600 learners: S1 \(1 to 0\), S2 .* S5 \(1 to 0\) and 595 more\./),
      "large-class: Only the first 600 learners were compared. This version may affect the others too.",
    ]);
  });
});

describe("more attempts after the solution draw a warning", () => {
  const rules = { practice: true, attempts: 1, solutions: "after-last-attempt" };
  const extend = async (learner, terms) => messagesOf(await ok(asOwner(`PATCH ${learner.path}`, terms)));

  test("on publishing", async () => {
    await publish(rules);
    await (await join("Ada")).answer("both", "p");
    await (await join("Bo")).answer("both", "p &");
    expect(messagesOf(await publish({ ...rules, attempts: 2 }))).toEqual([
      "solution-seen: More attempts go to 1 learner who may have seen the solution: Ada.",
    ]);
  });

  test("on an extension", async () => {
    await publish(rules);
    const [ada, bo] = [await join("Ada"), await join("Bo")];
    await ada.answer("both", "p");
    expect(await extend(bo, { extraAttempts: 1 })).toEqual([]);
    expect(await extend(ada, { extraAttempts: 1 })).toEqual([
      'solution-seen: Ada may have seen the solution to "both", and could copy it into another attempt.',
    ]);
    expect(await extend(ada, { extraAttempts: 0 })).toEqual([]);
  });

  test("on reopening a quiz that has shown its solutions", async () => {
    await publish({ solutions: "after-due", due: inMinutes(1) });
    const [ada] = [await join("Ada"), await join("Bo")];
    wait(2);
    expect(await extend(ada, { due: inMinutes(5) })).toEqual([expect.stringContaining('"only-if" and "both"')]);
    expect(messagesOf(await publish({ solutions: "after-due", due: inMinutes(5) }))).toEqual([
      "solution-seen: More attempts go to 1 learner who may have seen the solution: Bo.",
    ]);
  });
});

test("on the free plan, the scores that a long quiz's edit changes go with the next sweep", async () => {
  const questionsWorth = (points) => Array.from({ length: 6 }, (_, index) => ({ ...both, id: `q${index}`, points }));
  await publish({ questions: questionsWorth(1) });
  const site = await subscribe({ allLearners: true });
  await ok((await join()).answer("q0", "p & q"));
  await publish({ questions: questionsWorth(3) });
  expect(site.calls.map(({ data }) => data.score)).toEqual([1]);
  await sweep();
  expect(site.calls.map(({ data }) => data.score)).toEqual([1, 3]);
});
