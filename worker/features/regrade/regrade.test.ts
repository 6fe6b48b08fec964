import { beforeEach, expect, test } from "vitest";
import {
  asOwner,
  both,
  breakWrites,
  call,
  countOf,
  gradebook,
  join,
  ok,
  onlyIf,
  owner,
  paid,
  publish,
  refusal,
} from "../../testing/api.ts";

const regrade = (body?) => asOwner("POST /api/quizzes/logic/regrade", body);
const scores = async () => (await gradebook()).map(({ score }) => score);
const mendKey = () => publish({ questions: [onlyIf, { ...both, reference: "p | q" }] });

beforeEach(async () => {
  await publish();
  for (const [name, answer] of Object.entries({ Ada: "p | q", Bo: "p & q", Cy: "p", Di: "q v p" }))
    await (await join(name)).answer("both", answer);
});

test("a preview says who would gain and lose, and changes nothing", async () => {
  await mendKey();
  const { changes, ...rest } = await ok(regrade({ preview: true }));
  expect(rest).toMatchObject({ done: true, changedAttempts: 3, total: 4 });
  expect(changes.map(({ name, before, after }) => `${name} ${before}→${after}`)).toEqual([
    "Ada 0→2",
    "Bo 2→0",
    "Di 0→2",
  ]);
  expect(await refusal(asOwner("POST /api/quizzes/logic/regrade?preview=true"))).toBe("400 invalid-request");
  expect(await scores()).toEqual([0, 2, 0, 0]);
});

test("a regrade keeps the earlier grades, and a second changes nothing", async () => {
  await mendKey();
  await ok(regrade());
  expect(await scores()).toEqual([2, 0, 0, 2]);
  const { attempts } = await ok(asOwner("GET /api/quizzes/logic/attempts"));
  expect(attempts[0]).toMatchObject({
    verdict: "correct",
    earlierGrades: [{ version: 1, grade: { verdict: "incorrect" } }],
  });
  const written = await countOf("regrades");
  expect(await ok(regrade())).toMatchObject({ done: true, changes: [] });
  expect(await countOf("regrades")).toBe(written);
  expect((await ok(asOwner("GET /api/quizzes/logic/source"))).needsRegrade).toBe(false);
});

test("an interrupted regrade resumes where it stopped", async () => {
  await mendKey();
  expect(await ok(regrade({ limit: 2 }))).toMatchObject({ done: false, reached: 2 });
  const mend = await breakWrites("regrades");
  expect(await refusal(regrade())).toBe("500 internal-error");
  expect(await scores()).toEqual([2, 0, 0, 0]);
  await mend();
  expect(await ok(regrade())).toMatchObject({ done: true, changes: [{ name: "Di" }] });
});

test("a new version in the middle starts the regrade again", async () => {
  await mendKey();
  await regrade({ limit: 2 });
  await publish({ questions: [{ ...both, reference: "p" }] });
  await ok(regrade());
  expect(await scores()).toEqual([0, 0, 2, 0]);
});

test("two regrades at once write each grade once", async () => {
  await mendKey();
  await Promise.all([regrade(), regrade()]);
  const { attempts } = await ok(asOwner("GET /api/quizzes/logic/attempts"));
  expect(attempts.map(({ earlierGrades }) => earlierGrades.length)).toEqual([1, 1, 1, 1]);
});

test("renaming the variables takes away nothing that was earned", async () => {
  await publish({ questions: [{ ...both, variables: ["a", "b"], reference: "a & b" }] });
  expect(await ok(regrade())).toMatchObject({ keptAttempts: 4, changes: [] });
  expect(await scores()).toEqual([0, 2, 0, 0]);
});

test("an answer that was unreadable earns its mark once the quiz can read it", async () => {
  const eve = await join("Eve");
  expect((await ok(eve.answer("both", "pq"))).grade.verdict).not.toBe("correct");
  await publish({ questions: [{ ...both, notation: "algebra", reference: "pq" }] });
  await ok(regrade());
  expect((await eve.progress()).score).toBe(2);
});

test("a request stops once huge answers have spent its allowance, and the next goes on", async () => {
  const huge = (index) =>
    Array(400 + index)
      .fill("p | q")
      .join(" | ".padEnd(17));
  for (let index = 0; index < 30; index++) await ok((await join(`Long ${index}`)).answer("both", huge(index)));
  await mendKey();
  let reply = await ok(regrade());
  expect(reply.reached).toBeLessThan(reply.total);
  while (!reply.done) reply = await ok(regrade());
  expect(await scores()).toEqual([2, 0, 0, 2, ...Array(30).fill(2)]);
});

test("on the free plan a request ends with the learner who takes it to 20 answers that it has not met", async () => {
  for (let count = 1; count <= 40; count++)
    await (await join(`No. ${count}`)).answer("both", `p |${" ".repeat(count > 16 && count < 20 ? 2 : count + 1)}q`);
  await mendKey();
  const inOne = await ok(
    call("POST /api/quizzes/logic/regrade", { token: owner, body: { preview: true }, bindings: paid }),
  );
  expect(inOne).toMatchObject({ done: true, changedAttempts: 43 });
  expect(await ok(regrade())).toMatchObject({ done: false, reached: 20, changedAttempts: 19 });
  expect(await ok(regrade())).toMatchObject({ done: false, reached: 43, changedAttempts: 23 });
  expect(await ok(regrade())).toMatchObject({ done: true, reached: 44, changedAttempts: 1 });
  expect(await scores()).toEqual([2, 0, 0, ...Array(41).fill(2)]);
});
