import { expect, test } from "vitest";
import { endpoints } from "../endpoints.ts";
import { rehearseCommonest } from "./quiz.ts";
import { rehearseStaff } from "./staff.ts";
import { rehearseStudents } from "./students.ts";

// Start-up ignores a rehearsal that fails, which would show only as slower first requests.
test("the rehearsal gets as far as a student's replies and a score for the LMS, and calls nobody", async () => {
  const ofOneCaller = [{ title: "Warm-up" }, { grade: { verdict: "incorrect" } }, { state: "open" }];
  expect(await rehearseStudents(endpoints, rehearseCommonest())).toMatchObject([
    ...ofOneCaller,
    ...ofOneCaller,
    expect.stringContaining('"scoreGiven":6'),
  ]);
  expect(fetch).not.toHaveBeenCalled();
});

test("it also matches a roster and writes a gradebook", async () => {
  expect(await rehearseStaff(rehearseCommonest())).toMatchObject([
    { added: 10, kept: 50 },
    expect.stringContaining(",1,6,1,0,"),
  ]);
});
