import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { call, metered, ok, owner, paid, publish } from "../../testing/api.ts";

const questionsWith = (first) =>
  Array.from({ length: 20 }, (_, index) => ({ id: `q${index}`, prompt: "Both.", reference: index ? "p & q" : first }));

/** Every learner has answered "p & q" to every question. */
async function fill(id, size) {
  await publish({ id, questions: questionsWith("p & q") });
  const numbers = (count) => JSON.stringify(Array.from({ length: count }, (_, index) => index));
  const grade = JSON.stringify({ verdict: "correct", score: 1, message: "Correct.", readAs: "p ∧ q" });
  await env.DB.batch([
    env.DB.prepare(
      "INSERT INTO learners (quiz, source, name, key, created_at) SELECT ?, 'open', 'L' || value, 'k', '' FROM json_each(?)",
    ).bind(id, numbers(size)),
    env.DB.prepare(
      `INSERT INTO attempts (learner, question, version, key, at, counted, used, verdict, score, answer, grade)
        SELECT l.id, 'q' || value, 1, value, '2027-01-01T00:00:00.000Z', 1, 1, 'correct', 1, 'p & q', ?
        FROM learners l, json_each(?) WHERE l.quiz = ?`,
    ).bind(grade, numbers(20), id),
  ]);
  await publish({ id, questions: questionsWith("p | q") });
}

test("for ten times the learners, an instructor's jobs read about ten times the rows, within D1's limits", async () => {
  await fill("small", 200);
  await fill("large", 2000);
  const jobs = {
    "POST regrade": ({ body }, size) => expect(body).toMatchObject({ done: true, changedAttempts: size }),
    "GET gradebook?limit=1000": ({ body }) => expect(body.learners[199].score).toBe(19),
    "GET gradebook.csv": ({ text }, size) => expect(text.trim().split("\n")).toHaveLength(size + 1),
    "GET statistics": ({ body }, size) => expect(body.questions[0].wrongAnswers).toMatchObject([{ learners: size }]),
    "GET export": ({ body }, size) => expect(body.attempts).toHaveLength(size * 20),
  };
  for (const [job, check] of Object.entries(jobs)) {
    const read = [];
    for (const [id, size] of Object.entries({ small: 200, large: 2000 })) {
      const { meter, bindings } = metered();
      const reply = await call(job.replace(" ", ` /api/quizzes/${id}/`), {
        token: owner,
        bindings: { ...bindings, ...paid },
      });
      await ok(reply);
      check(reply, size);
      expect(meter.queries, job).toBeLessThanOrEqual(40);
      expect(meter.mostValues, job).toBeLessThanOrEqual(100);
      read.push(meter.read);
    }
    expect(read[1] / read[0], job).toBeLessThan(11.5);
  }
});
