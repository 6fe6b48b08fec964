import { env } from "cloudflare:workers";
import { beforeEach, describe, expect, test } from "vitest";
import { asOwner, call, countOf, join, learnerWith, ok, publish, refusal } from "../../testing/api.ts";
import { openCourse } from "../../testing/course.ts";
import { integrate } from "../../testing/integration.ts";
import { item, launch, registeredLms } from "../../testing/lms/browser.ts";

beforeEach(async () => void (await publish()));

const setTaken = (quiz, bytes) => env.DB.prepare("REPLACE INTO open_rooms VALUES (?, ?)").bind(quiz, bytes).run();
const taken = async () => (await ok(asOwner("GET /api/status"))).openQuizzes.used;
const joining = (quiz = "logic") => refusal(call(`POST /api/quizzes/${quiz}/join`, { body: { name: "Eve" } }));
const junk = (count) => `${count}${"語".repeat(4000)}`;

test("the 4,000th to join is the last, even in a rush, until the owner makes room", async () => {
  await setTaken("logic", 3999 * 30_000);
  expect((await Promise.all([joining(), joining(), joining()])).sort()).toEqual([
    "200 undefined",
    "503 quiz-full",
    "503 quiz-full",
  ]);
  expect(await countOf("learners")).toBe(1);
  await ok(asOwner("POST /api/quizzes/logic/room"));
  expect(await joining()).toBe("200 undefined");
});

test("open quizzes share a limit, which does not bind an integration's students", async () => {
  for (const id of ["a", "b"]) {
    await publish({ id });
    await setTaken(id, 120e6);
  }
  expect(await joining()).toBe("503 quiz-full");
  await (await integrate()).submit({ both: "p & q" });
  await ok(asOwner("POST /api/quizzes/a/room"));
  expect(await joining()).toBe("200 undefined");
});

test("a class goes on answering after joining has stopped, and takes a new share only when its last is full", async () => {
  const ada = await join();
  await setTaken("logic", 120e6);
  for (let count = 0; count < 2; count++) await ok(ada.answer("both", junk(count)));
  expect(await taken()).toBe(120e6);
  for (let count = 0; count < 3; count++) await ok(ada.answer("both", junk(count)));
  expect((await taken()) - 120e6).toBeGreaterThan(30_000);
  expect((await taken()) - 120e6).toBeLessThan(45_000);
});

test("an LMS's anonymous visitors count as joining by name, and those whom it knows do not", async () => {
  const lms = await registeredLms();
  const anonymous = () => launch(lms, { user: "4", item, claims: { sub: undefined } });
  await setTaken("logic", 3999 * 30_000);
  const guest = learnerWith((await anonymous()).url.split("launch=")[1]);
  expect(await anonymous()).toMatchObject({ code: "quiz-full" });
  await setTaken("logic", 160e6);
  for (let count = 0; count < 2; count++) await ok(guest.answer("both", junk(count)));
  expect(await refusal(guest.answer("both", junk(2)))).toBe("503 quiz-full");
  const known = learnerWith((await launch(lms, { user: "4", item })).url.split("launch=")[1]);
  for (let count = 0; count < 3; count++) await ok(known.answer("both", junk(count)));
});

test("long answers never pass what was set aside, and a refused one is taken once there is room", async () => {
  const eve = await join("Eve");
  await setTaken("logic", 120e6);
  let count = 0;
  while (count < 30 && (await eve.answer("both", junk(count), `key ${count}`)).status === 200) count++;
  expect(await refusal(eve.answer("both", junk(count), `key ${count}`))).toBe("503 quiz-full");
  const stored = await env.DB.prepare(
    "SELECT sum(octet_length(answer) + octet_length(grade)) AS n FROM attempts",
  ).first("n");
  expect(stored).toBeLessThanOrEqual(30_000 + (await taken()) - 120e6);
  expect(stored).toBeLessThanOrEqual(180_000);
  await ok(asOwner("POST /api/quizzes/logic/room"));
  await ok(eve.answer("both", junk(count), `key ${count}`));
  expect(await countOf("attempts")).toBe(count + 1);
});

describe("a course's code", () => {
  const setRoom = (joins, bytes) => env.DB.prepare("UPDATE courses SET joins = ?, taken = ?").bind(joins, bytes).run();
  const room = () => ok(asOwner("GET /api/courses/term/room"));
  let course: Awaited<ReturnType<typeof openCourse>>;
  let code = "";
  const joiningCourse = () => call("POST /api/join", { body: { code, name: "Eve" } });
  const joinCourse = async () => {
    const { id, token } = await ok(joiningCourse());
    return { id, ...learnerWith(token) };
  };

  beforeEach(async () => {
    course = await openCourse();
    ({ code } = await ok(asOwner(`POST ${course.path}/code`)));
  });

  test("takes 2,000 students, even in a rush, until an instructor makes room", async () => {
    await setRoom(1999, 16e6);
    const replies = await Promise.all([1, 2, 3].map(() => refusal(joiningCourse())));
    expect(replies.sort()).toEqual(["200 undefined", "503 course-full", "503 course-full"]);
    expect([await countOf("students"), await countOf("learners")]).toEqual([3, 3]);
    expect((await ok(asOwner("GET /api/status"))).courses).toEqual([
      { id: "term", title: "Term", joins: { used: 2000, limit: 2000 }, bytes: { used: 16_008_000, limit: 320e6 } },
    ]);
    expect(await refusal(call("POST /api/join", { body: { code: "WRONG", name: "Eve" } }))).toBe("404 unknown-code");
    await ok((await course.hire("instructor")).call(`POST ${course.path}/room`));
    await joinCourse();
    expect((await room()).joins.used).toBe(1);
  });

  test("1,000 students can send 40 answers in each of 12 quizzes, whatever has filled the open quizzes", async () => {
    await setTaken("logic", 300e6);
    const eve = await joinCourse();
    const answers = ["w -> r", "r -> w", "~w | r", "w & r", "w <-> r"];
    for (let count = 0; count < 40; count++) await ok(eve.answer("only-if", answers[count % 5], crypto.randomUUID()));
    const { used, limit } = (await room()).bytes;
    expect(1000 * (8000 + 12 * (used - 8000))).toBeLessThan(limit);
  });

  test("long answers and keys never pass what was set aside, and a refused one is taken once there is room", async () => {
    const eve = await joinCourse();
    await setRoom(1, 320e6);
    expect(await refusal(joiningCourse())).toBe("503 course-full");
    const send = (count) => eve.answer("both", junk(count), String(count).padEnd(255, "k"));
    let count = 0;
    while (count < 30 && (await send(count)).status === 200) count++;
    expect(await refusal(send(count))).toBe("503 course-full");
    const stored = await env.DB.prepare(
      "SELECT sum(octet_length(answer || grade || key || key)) AS n FROM attempts",
    ).first("n");
    expect(stored).toBeLessThanOrEqual((await room()).bytes.used - 320e6);
    expect(stored).toBeLessThanOrEqual(160_000);
    await ok(asOwner(`POST ${course.path}/room`));
    await ok(send(count));
  });

  test("a full course does not bind the roster, nor someone who has been merged with a student on it", async () => {
    const eve = await joinCourse();
    await setRoom(2000, 360e6);
    for (let count = 0; count < 4; count++) await ok(course.ada.answer("both", junk(count)));
    await ok(asOwner(`POST ${course.path}/roster`, "Student ID,Name\n1003,Cy\n"));
    expect(await refusal(eve.answer("both", "p"))).toBe("503 course-full");
    await ok(asOwner(`POST ${course.path}/students/${eve.id}/merge`, { from: course.bo.id }));
    await ok(eve.answer("both", "p"));
    expect((await room()).bytes.used).toBe(360e6);
  });
});
