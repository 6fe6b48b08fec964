import type { Quiz } from "../../shared/quiz/schema.ts";
import { sessions } from "../access/caller.ts";
import type { Env } from "../env.ts";
import type { Route } from "../http/route.ts";
import { rehearsalDatabase } from "./database.ts";
import { rehearseDelivery } from "./delivery.ts";

const SECRET = "rehearsal: signs nothing that a deployment accepts";
const studentRoutes = [
  "get /api/quizzes/:quiz",
  "get /api/quizzes/:quiz/progress",
  "post /api/quizzes/:quiz/questions/:question/answers",
];

const callersOf = (quiz: string) =>
  [
    { role: "student", course: "warm-up", id: 0, key: "" },
    { role: "learner", source: "lti", quiz, id: 0, key: "" },
  ] as const;

/** Takes tokens through the door and a student's routes, and a score to an LMS. Gives the replies and what was posted. */
export async function rehearseStudents(routes: readonly Route[], quiz: Quiz): Promise<unknown[]> {
  const db = rehearsalDatabase(quiz);
  const env = {
    DB: db,
    LEARNER_RATE: { limit: async () => ({ success: true }) },
    TOLLENS_SECRET: SECRET,
  } as unknown as Env;
  const origin = "https://warm-up.invalid";
  const params = { quiz: quiz.id, question: "q0" };
  const replies: unknown[] = [];
  for (const who of callersOf(quiz.id)) {
    const headers = { Authorization: `Bearer ${await sessions.sign(env, who)}`, "Idempotency-Key": "warm-up" };
    const request = new Request(origin, { headers });
    for (const { path, method, audience, handle } of routes) {
      if (!studentRoutes.includes(`${method} ${path}`)) continue;
      const caller = await audience.admit(request, env, params);
      const body = { answer: "p" };
      replies.push(await handle({ env, db, request, origin, params, caller, body, query: {}, now: 0, later() {} }));
    }
  }
  return [...replies, ...(await rehearseDelivery(env))];
}
