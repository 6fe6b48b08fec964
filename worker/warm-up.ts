// A function is compiled when it is first called, which is most of what a new isolate's first request costs. Start-up
// has a second of its own, so a student's requests are rehearsed there. It allows no I/O, timers, randomness or
// Response with a body.
import type { Hono } from "hono";
import { version } from "../package.json";
import { showGrade } from "../shared/grading/feedback-levels.ts";
import { readQuiz } from "../shared/quiz/read.ts";
import type { Quiz } from "../shared/quiz/schema.ts";
import { progressOf } from "../shared/quiz/scoring/progress.ts";
import { usualTerms } from "../shared/quiz/scoring/rules.ts";
import { solutionOf, viewOf } from "../shared/quiz/view.ts";
import { sessions } from "./access/caller.ts";
import type { Env } from "./env.ts";
import { parseJson } from "./http/json.ts";
import { log } from "./http/log.ts";
import type { AppEnv, Route } from "./http/route.ts";
import { markAnswer } from "./marking/mark.ts";
import { rehearsalDatabase } from "./rehearsal/database.ts";
import { rehearseDelivery } from "./rehearsal/delivery.ts";
import { rehearseStaff } from "./rehearsal/staff.ts";

const SECRET = "rehearsal: signs nothing that a deployment accepts";
/** No real quiz can have this id, so what the isolate remembers of it is never used. */
const QUIZ = "warm up";
const studentRoutes = [
  "get /api/quizzes/:quiz",
  "get /api/quizzes/:quiz/progress",
  "post /api/quizzes/:quiz/questions/:question/answers",
];

const prompt = "Translate *this*, where $p \\to q$ is **given**.\n\n- It rains (`p`).\n- $\\neg (q \\land r) \\lor s$";

/** Each with a right answer, and then wrong ones that lead to different hints. */
const rehearsed = [
  {
    question: { variables: ["p", "q", "r", "s"], reference: "(p & ~q) -> (r | s)" },
    answers: ["¬(p ∧ ¬q) ∨ r ∨ s", "(p & q) -> (r | s)", "(p | ~q) -> (r | s)", "(p <-> r) & (q xor ~s)", "(p &"],
  },
  {
    question: { variables: { w: "it is wet", r: "it rains" }, reference: "w -> r", explanation: prompt },
    answers: ["not w or r", "r -> w", "w & r"],
  },
  { question: { reference: "~(p & q) & r", form: { normal: "dnf" } }, answers: ["~p & r | ~q & r", "~(p & q) & r"] },
  { question: { kind: "table", formula: "p & ~q" }, answers: ["F T F F", "T T F F"] },
  { question: { kind: "counterexample", premises: ["p -> q"], conclusion: "p" }, answers: ["p=F, q=F", "none"] },
  { question: { kind: "classify", formula: "p | ~p" }, answers: ["tautology", "contingent"] },
];

export function rehearseQuiz(): Quiz {
  const questions = rehearsed.map(({ question }, index) => ({ id: `q${index}`, prompt, ...question }));
  const { quiz, faults } = readQuiz(JSON.stringify({ id: "warm-up", title: "Warm-up", questions }));
  if (!quiz) throw new Error(faults[0]?.message);
  viewOf(quiz);
  const attempts = quiz.questions.flatMap((question, index) =>
    (rehearsed[index]?.answers ?? []).map((answer) => {
      const { grade } = markAnswer(quiz, question, answer);
      showGrade(grade, "full");
      return {
        question: question.id,
        answer,
        grade,
        score: grade.score,
        counted: true,
        version: 1,
        at: "2000-01-01T00:00:00.000Z",
      };
    }),
  );
  progressOf(quiz, { terms: usualTerms, attempts, overrides: [] }, 0, (question) => solutionOf(quiz, question));
  return { ...quiz, id: QUIZ };
}

const callers = [
  { role: "student", course: "warm-up", id: 0, key: "" },
  { role: "learner", source: "lti", quiz: QUIZ, id: 0, key: "" },
] as const;

/** Takes tokens through the door and a student's routes, and a score to an LMS. Gives the replies and what was posted. */
export async function rehearse(routes: readonly Route[], quiz: Quiz): Promise<unknown[]> {
  const db = rehearsalDatabase(quiz);
  const env = {
    DB: db,
    LEARNER_RATE: { limit: async () => ({ success: true }) },
    TOLLENS_SECRET: SECRET,
  } as unknown as Env;
  const origin = "https://warm-up.invalid";
  const params = { quiz: QUIZ, question: "q0" };
  const replies: unknown[] = [];
  for (const who of callers) {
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

/** V8 first interprets a regular expression, and compiles it on its second use. Hot functions take a few more. */
const ROUNDS = 3;

export function warmUp(app: Hono<AppEnv>, routes: readonly Route[]): void {
  // workerd takes 2 ms over an isolate's first line of log, which would otherwise be a request's.
  log("info", "start", { version });
  for (let round = 0; round < ROUNDS; round++) {
    const quiz = rehearseQuiz();
    // Whatever start-up refuses is only left to the first request.
    rehearse(routes, quiz).catch(() => {});
    if (round === 0) rehearseStaff(quiz).catch(() => {});
    // A preflight is the one request that goes through the whole app and has no body in its reply.
    for (const { path, isCrossOrigin } of routes) if (isCrossOrigin) app.request(path, { method: "OPTIONS" });
    for (const { method, path } of routes) app.router.match(method.toUpperCase(), path);
  }
  for (const { body, query } of routes)
    for (const schema of [body, query]) schema?.safeParse(parseJson('{"answer":"p"}'));
}
