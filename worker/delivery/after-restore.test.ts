import { beforeEach, describe, expect, test, vi } from "vitest";
import { asOwner, both, call, ok, publish, sweep, wait } from "../testing/api.ts";
import { backUp, restore, startAfresh } from "../testing/backup.ts";
import { registeredLms, student, teacher } from "../testing/lms/browser.ts";
import type { Platform } from "../testing/lms/platform.ts";
import { giveMark } from "../testing/lms/results.ts";

let lms: Platform;

async function connect(family) {
  vi.spyOn(scheduler, "wait").mockImplementation(async (milliseconds) => void wait(milliseconds / 60_000));
  await publish({ questions: [1, 2, 3, 4, 5].map((n) => ({ ...both, id: `q${n}`, points: 1 })) });
  lms = Object.assign(await registeredLms(family), { grantsResults: true });
}

async function answer(user, numbers, asked?) {
  wait(1);
  const learner = await student(lms, user, asked);
  for (const n of numbers) await ok(learner.answer(`q${n}`, "p & q"));
}

async function settle() {
  wait(5);
  await sweep();
}

/** Takes a backup, lets `meanwhile` happen, and goes back to the backup. */
async function lose(meanwhile) {
  const file = await backUp();
  await meanwhile();
  await settle();
  await startAfresh();
  await restore(file);
  await settle();
}

const failures = async () => (await ok(asOwner("GET /api/deliveries"))).deliveries;
const held = async () => (await failures()).map(({ learner, failure }) => `${learner.name}: ${failure.cause}`);
const marks = (...users) => users.map((user) => lms.markOf(user));

describe.each(["canvas", "moodle"])("after a restore, %s", (family) => {
  beforeEach(() => connect(family));

  test("takes new scores, and is given nothing from the backup that would lower a mark", async () => {
    lms.mostSubmissions = 1;
    await answer("early", [1]);
    // The third answer's score is still waiting when the backup is taken.
    await answer("midway", [1, 2, 3]);
    await lose(async () => {
      await answer("early", [2, 3]);
      await answer("midway", [4, 5]);
      await answer("late", [1, 2]);
    });
    expect([marks("early", "midway", "late"), await held()]).toEqual([
      ["3/5", "5/5", "2/5"],
      ["Person midway: higher-mark"],
    ]);

    await answer("early", [2]);
    await answer("midway", [4]);
    await answer("late", [1]);
    expect([marks("early", "midway", "late"), await held()]).toEqual([
      ["2/5", "5/5", "2/5"],
      ["Person midway: higher-mark", "Person late: higher-mark"],
    ]);

    await answer("midway", [5]);
    await answer("late", [2, 3]);
    await settle();
    expect([marks("midway", "late"), await held(), lms.shownComments]).toEqual([["5/5", "3/5"], [], []]);
  });
});

describe("after a restore, Canvas", () => {
  beforeEach(() => connect("canvas"));

  test("keeps a teacher's mark, even one that Tollens had once given", async () => {
    for (const user of ["4", "5"]) await answer(user, [1]);
    await lose(async () => {
      for (const user of ["4", "5", "6"]) await answer(user, [2]);
      giveMark(lms, "4", "1/5");
      giveMark(lms, "5", "1/2");
      giveMark(lms, "6", "0/5");
    });
    for (const user of ["4", "5", "6"]) await answer(user, [2]);
    expect([marks("4", "5", "6"), await held()]).toEqual([
      ["1/5", "1/2", "0/5"],
      ["Person 4: teachers-mark", "Person 5: teachers-mark", "Person 6: teachers-mark"],
    ]);
  });

  test("has all of a course's marks that are held for one reason replaced in one step", async () => {
    const [resit, other] = [{ link: "resit" }, { course: "other" }];
    await lose(async () => {
      await answer("4", [1, 2]);
      await answer("5", [1, 2], resit);
      await answer("6", [1, 2], other);
      giveMark(lms, "7", "4/5");
      await answer("8", [1, 2]);
    });
    for (const [user, asked] of [["4"], ["5", resit], ["6", other], ["7"], ["8"]]) await answer(user, [1], asked);
    const [first, , elsewhere, teachers] = await failures();
    // Marked by hand after it was listed.
    giveMark(lms, "8", "3/5");
    const { token } = await teacher(lms);
    const replaceLike = ({ id }) => ({ id, replace: true, alike: true });
    await ok(call("POST /api/deliveries/resend", { token, body: replaceLike(elsewhere) }));
    await ok(asOwner("POST /api/deliveries/resend", replaceLike(first)));
    await settle();
    expect([lms.markOf("4"), lms.markOf("5", "resit"), await held()]).toEqual([
      "1/5",
      "1/5",
      ["Person 6: higher-mark", "Person 7: teachers-mark", "Person 8: teachers-mark"],
    ]);
    await ok(call("POST /api/deliveries/resend", { token, body: replaceLike(teachers) }));
    await settle();
    expect([marks("7", "8"), await held()]).toEqual([["1/5", "1/5"], ["Person 6: higher-mark"]]);
  });
});

test.each([undefined, "", " ", "Well done"])(
  "with the comment %j, Canvas's mark is known by the note of it",
  async (comment) => {
    await connect("canvas");
    for (const user of ["4", "5"]) await answer(user, [1]);
    giveMark(lms, "5", "1/2");
    for (const grade of lms.grades.values()) grade.comment = comment;
    for (const user of ["4", "5"]) await answer(user, [2]);
    expect([marks("4", "5"), await held()]).toEqual([["2/5", "1/2"], ["Person 5: teachers-mark"]]);
  },
);
