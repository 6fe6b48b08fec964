import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import { eventually, newProject, serve } from "../testing/server.ts";

// Each request is logged, so a rush fills workerd's output at once if the process that reads it ever waits for workerd.
test("a class that rushes in the moment the port reopens is served, and Ctrl-C still stops it", async () => {
  const { folder } = newProject();
  const first = await serve(folder);
  await first.signal("SIGINT");

  const visit = async () => {
    const response = await fetch(`${first.url}/api/health`);
    await response.text();
    return response.status;
  };
  const starting = serve(folder, { port: first.port });
  await eventually(visit);
  let isRushing = true;
  // Long enough to take in the first sweep.
  void pause(2500).then(() => (isRushing = false));
  const statuses = new Set();
  await Promise.all(
    Array.from({ length: 600 }, async () => {
      // A system may turn away some of so many connections. A frozen server never replies at all.
      do statuses.add(await visit().catch(() => "turned away"));
      while (isRushing);
    }),
  );
  expect(statuses).toContain(200);
  expect([200, 429, "turned away"]).toEqual(expect.arrayContaining([...statuses]));
  expect([200, 429]).toContain(await visit());
  expect(await (await starting).signal("SIGINT")).toBe(0);
});

// Here each request has a context of its own in workerd, which those in the Worker's tests do not.
test("answers that share a trip to the database are stored, though some of their senders hang up", async () => {
  const server = await serve(newProject().folder);
  const tokens = await Promise.all(Array.from({ length: 90 }, (_, index) => server.join(`Learner ${index}`)));
  const send = (token, signal?) =>
    fetch(`${server.url}/api/quizzes/logic/questions/both/answers`, {
      method: "POST",
      headers: { Authorization: `Bearer ${token}`, "Idempotency-Key": "first" },
      body: '{"answer":"q & p"}',
      signal,
    }).then((response) => response.json());
  const replies = await Promise.all(
    tokens.map((token, index) =>
      send(token, index % 2 ? AbortSignal.timeout(index) : undefined).catch(() => send(token)),
    ),
  );
  expect(replies.map(({ grade }) => grade?.verdict)).toEqual(tokens.map(() => "correct"));
  expect((await server.ask("GET /api/quizzes/logic/attempts")).attempts).toHaveLength(90);
  expect(server.output).not.toMatch(/request context|hung/);
});
