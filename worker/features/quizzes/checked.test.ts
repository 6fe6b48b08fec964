import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { publishingRequest } from "../../../shared/quiz/checked.ts";
import { readQuiz } from "../../../shared/quiz/read.ts";
import { both, call, countOf, join, ok, owner, paid, publish, quizWith, refusal } from "../../testing/api.ts";

const table = (generate) => ({ id: "constructor", kind: "table", prompt: "Fill it in.", generate });
const sentence = (prompt) => ({
  id: "sentence",
  prompt,
  variables: { d: "the disk is full", q: "the queue is full", s: "the server is busy" },
  generate: { count: 3 },
});

function bodyFor(settings) {
  const text = JSON.stringify(quizWith(settings));
  return JSON.parse(publishingRequest(readQuiz(text).quiz, text).body);
}

const send = (body, bindings?) => call("PUT /api/quizzes/logic/checked", { token: owner, body, bindings });
const storedVariants = async () =>
  JSON.parse(await env.DB.prepare("SELECT content FROM versions ORDER BY version DESC").first("content")).questions[0]
    .variants;

test("each edit that was checked elsewhere stores what the file alone would", async () => {
  const [first] = bodyFor({ questions: [table({ count: 3 })] }).generated.constructor;
  const edits = [
    [both, table({ count: 3 }), sentence("Translate.")],
    [both, table({ count: 6 }), sentence("Put it in symbols.")],
    [table({ count: 6, drop: [first.id] })],
    [table({ count: 2 })],
    [table({ count: 2, leaves: 5 })],
  ];
  for (const [index, questions] of edits.entries()) {
    expect(await ok(send(bodyFor({ questions })))).toMatchObject({ version: index + 1, changed: true });
    expect(await publish({ questions })).toMatchObject({ version: index + 1, changed: false });
  }
});

test("variants that are stored outrank those that are sent, which fill up the list", async () => {
  const madeUp = (...ids) => ({ constructor: ids.map((id) => ({ id, formula: "p & q" })) });
  await ok(send({ ...bodyFor({ questions: [table({ count: 2 })] }), generated: madeUp("a", "b") }));
  await ok(send({ ...bodyFor({ questions: [table({ count: 3 })] }), generated: madeUp("c", "b", "d") }));
  expect((await storedVariants()).map(({ id }) => id)).toEqual(["a", "b", "c"]);
});

test.each([{ points: 100 }, { formula: 7 }, { prompt: {} }, { retired: [] }, { generate: { count: 1 } }])(
  "a variant with %j is not stored, and the question is generated here",
  async (keys) => {
    const body = bodyFor({ questions: [table({ count: 1 })] });
    const [made] = body.generated.constructor;
    await ok(send({ ...body, generated: { constructor: [{ ...made, ...keys }] } }));
    expect(await storedVariants()).toEqual([made]);
  },
);

test("the formulas are checked again for another version of Tollens, and wherever there is time", async () => {
  const text = JSON.stringify(quizWith({ questions: [{ ...both, tests: [{ answer: "p", verdict: "correct" }] }] }));
  const body = { ...bodyFor({}), text };
  expect(await refusal(send({ ...body, checker: "0.0.0" }))).toBe("422 faulty-quiz");
  expect(await refusal(send(body, paid))).toBe("422 faulty-quiz");
  expect(await countOf("versions")).toBe(0);
  await ok(send(body));
});

test.each([
  ["a key that is unknown", { colour: "red" }],
  ["dates out of order", { opens: "2030-01-02T00:00:00Z", due: "2030-01-01T00:00:00Z" }],
  ["Markdown that takes too long to show", { description: "*[".repeat(9000) }],
])("nobody's word is taken for a file with %s", async (_, settings) => {
  expect(await refusal(send({ ...bodyFor({}), text: JSON.stringify(quizWith(settings)) }))).toBe("422 faulty-quiz");
});

test("what an edit does to learners is still told", async () => {
  await publish();
  await ok((await join()).answer("both", "p & q"));
  const { warnings } = await ok(send(bodyFor({ questions: [{ ...both, points: 5 }] })));
  expect(warnings).toMatchObject([{ code: "marks-change", message: expect.stringContaining("Ada (2 to 5)") }]);
});

test("a file that would be too large with its variants is sent alone", () => {
  const text = JSON.stringify(quizWith()) + "\n".repeat(600_000);
  expect(publishingRequest(readQuiz(text).quiz, text)).toEqual({ ending: "", body: text });
});

test("so is one whose variants have more values than the Worker reads of a message", async () => {
  const text = JSON.stringify(quizWith());
  // The message, its three keys' values, the list, the variant, its id and the padding's own list.
  const requestWith = (values) => {
    const variants = [{ id: "a", padding: Array(values - 8).fill(0) }];
    return publishingRequest({ questions: [{ ...table({ count: 1 }), variants }] }, text);
  };
  await ok(send(requestWith(60_000).body));
  expect(requestWith(60_001).ending).toBe("");
});
