import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { call, join, ok, owner, publish } from "../../testing/api.ts";

test("a learner who is erased while a page is read does not end the gradebook there", async () => {
  await publish();
  for (const name of ["Ada", "Bo", "Cy", "Di"]) await join(name);
  const erase = () => env.DB.prepare("DELETE FROM learners WHERE name = 'Ada'").run();
  const prepare = (text) => ({
    bind: (...values) => ({
      async all() {
        if (text.includes("AS members")) await erase();
        return env.DB.prepare(text)
          .bind(...values)
          .all();
      },
    }),
  });
  const page = (cursor) =>
    ok(
      call(`GET /api/quizzes/logic/gradebook?limit=2&cursor=${cursor}`, {
        token: owner,
        bindings: { DB: { prepare } },
      }),
    );
  const first = await page("");
  expect(first).toMatchObject({ learners: [{ name: "Bo" }], next: expect.any(String) });
  expect(await page(first.next)).toMatchObject({ learners: [{ name: "Cy" }, { name: "Di" }], next: null });
});
