import { expect, test } from "vitest";
import { endpoints } from "./endpoints.ts";
import { rehearse } from "./warm-up.ts";

// Start-up ignores a rehearsal that fails, which would show only as slower first requests.
test("the rehearsal gets as far as a student's replies and a score for the LMS, and calls nobody", async () => {
  const ofOneCaller = [{ title: "Warm-up" }, { grade: { verdict: "incorrect" } }, { state: "open" }];
  expect(await rehearse(endpoints)).toMatchObject([
    ...ofOneCaller,
    ...ofOneCaller,
    expect.stringContaining('"scoreGiven":6'),
  ]);
  expect(fetch).not.toHaveBeenCalled();
});
