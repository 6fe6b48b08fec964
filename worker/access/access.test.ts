import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { endpoints } from "../endpoints.ts";
import { appOf } from "../http/app.ts";
import { call, gradebook, join, owner, publish, refusal, wait } from "../testing/api.ts";
import { openCourse } from "../testing/course.ts";
import { sessions } from "./caller.ts";
import { tokenKind } from "./tokens.ts";

const instructors = ["instructor", "owner"];
const staff = ["assistant", ...instructors];
const anyStaff = ["another assistant", "another instructor", "sharing instructor", "assistant", "instructor"];
const everyone = ["nobody", "another learner", "another student", "learner", "student", ...anyStaff, "owner"];

/**
 * Who gets past the door, when the address names the course "term" and its quiz "logic". "Another" is of another course
 * or quiz. The sharing instructor's own course may read the quiz. The routes that admit nobody want a signed message.
 */
const doors = [
  {
    who: everyone,
    routes: [
      "GET /api/health",
      "GET /api/openapi.json",
      "POST /api/grade",
      "GET /api/quizzes",
      "GET /api/quizzes/:quiz/practice",
      "POST /api/quizzes/:quiz/join",
      "POST /api/join",
      "POST /api/invitations/preview",
      "POST /api/invitations/accept",
      "POST /api/sign-in/options",
      "POST /api/sign-in",
      "GET /lti/login",
      "POST /lti/login",
      "GET /lti/launch",
      "GET /lti/jwks",
    ],
  },
  { who: everyone.filter((who) => who !== "another student"), routes: ["GET /api/quizzes/:quiz"] },
  {
    who: instructors,
    routes: [
      "PUT /api/quizzes/:quiz",
      "PUT /api/quizzes/:quiz/checked",
      "PATCH /api/quizzes/:quiz",
      "PUT /api/courses/:course",
      "POST /api/courses/:course/copy",
      "PATCH /api/courses/:course",
      "GET /api/courses/:course/export",
      "DELETE /api/courses/:course",
      "POST /api/courses/:course/roster",
      "GET /api/courses/:course/roster",
      "GET /api/courses/:course/roster.csv",
      "GET /api/courses/:course/roster.xlsx",
      "POST /api/courses/:course/quizzes/:quiz/gather",
      "POST /api/courses/:course/code",
      "DELETE /api/courses/:course/code",
      "GET /api/courses/:course/room",
      "POST /api/courses/:course/room",
      "POST /api/courses/:course/students/:student/link",
      "DELETE /api/courses/:course/students/:student/link",
      "PATCH /api/courses/:course/students/:student",
      "POST /api/courses/:course/students/:student/merge",
      "DELETE /api/courses/:course/students/:student",
      "GET /api/courses/:course/students/:student/export",
      "GET /api/courses/:course/staff",
      "POST /api/courses/:course/staff",
      "PATCH /api/courses/:course/staff/:staff",
      "DELETE /api/courses/:course/staff/:staff",
      "POST /api/courses/:course/staff/:staff/invitation",
      "GET /api/quizzes/:quiz/shares",
      "PUT /api/quizzes/:quiz/shares/:with",
      "DELETE /api/quizzes/:quiz/shares/:with",
      "GET /api/courses/:course/log",
      "POST /api/courses/:course/columns/:activity/reset",
      "POST /api/courses/:course/columns/:activity/carry-over",
    ],
  },
  {
    who: [...instructors, "sharing instructor"],
    routes: [
      "GET /api/quizzes/:quiz/source",
      "GET /api/quizzes/:quiz/versions",
      "GET /api/quizzes/:quiz/versions/:version",
      "GET /api/quizzes/:quiz/questions/:question/key",
      "POST /api/quizzes/:quiz/learners/:learner/link",
      "DELETE /api/quizzes/:quiz/learners/:learner/link",
      "DELETE /api/quizzes/:quiz/learners/:learner",
      "POST /api/quizzes/:quiz/regrade",
      "GET /api/quizzes/:quiz/export",
    ],
  },
  {
    who: ["learner", "student"],
    routes: [
      "POST /api/quizzes/:quiz/questions/:question/answers",
      "GET /api/quizzes/:quiz/progress",
      "POST /api/quizzes/:quiz/start",
      "GET /api/quizzes/:quiz/clock",
    ],
  },
  {
    who: [...staff, "sharing instructor"],
    routes: [
      "PATCH /api/quizzes/:quiz/learners/:learner",
      "POST /api/quizzes/:quiz/learners/:learner/minutes",
      "POST /api/quizzes/:quiz/learners/:learner/fresh-start",
      "PUT /api/quizzes/:quiz/learners/:learner/overrides/:question",
      "GET /api/quizzes/:quiz/gradebook",
      "GET /api/quizzes/:quiz/gradebook.csv",
      "GET /api/quizzes/:quiz/gradebook.xlsx",
      "GET /api/quizzes/:quiz/attempts",
      "GET /api/quizzes/:quiz/learners/:learner",
      "GET /api/quizzes/:quiz/questions/:question",
      "GET /api/quizzes/:quiz/statistics",
      "GET /api/quizzes/:quiz/turnout",
      "PUT /api/quizzes/:quiz/learners/:learner/excused",
    ],
  },
  {
    who: ["owner"],
    routes: [
      "POST /api/quizzes/:quiz/roster",
      "GET /api/quizzes/:quiz/roster",
      "GET /api/quizzes/:quiz/roster.csv",
      "GET /api/quizzes/:quiz/roster.xlsx",
      "GET /api/status",
      "POST /api/quizzes/:quiz/room",
      "GET /api/integrations",
      "POST /api/integrations",
      "PATCH /api/integrations/:integration",
      "POST /api/integrations/:integration/rotate",
      "DELETE /api/integrations/:integration",
      "GET /api/lti",
      "GET /api/examples",
      "GET /api/secret-check",
      "POST /api/lti/invitations",
      "POST /api/lti/platforms",
      "PATCH /api/lti/platforms/:platform",
      "DELETE /api/lti/platforms/:platform",
      "POST /api/lti/keys",
      "POST /api/backups",
      "POST /api/backups/:backup/rows",
      "POST /api/backups/:backup/changes",
      "POST /api/backups/:backup/finish",
      "POST /api/restores",
      "POST /api/restores/:file/rows",
      "POST /api/restores/:file/finish",
    ],
  },
  {
    who: [...anyStaff, "owner"],
    routes: ["GET /api/courses", "GET /api/deliveries", "POST /api/deliveries/resend", "POST /api/deliveries/dismiss"],
  },
  {
    who: staff,
    routes: [
      "GET /api/courses/:course",
      "GET /api/courses/:course/quizzes",
      "GET /api/courses/:course/lms-roster",
      "POST /api/courses/:course/lms-roster",
      "GET /api/courses/:course/gradebook",
      "GET /api/courses/:course/gradebook.csv",
      "GET /api/courses/:course/gradebook.xlsx",
      "GET /api/courses/:course/overview",
      "POST /api/courses/:course/columns/:activity/check",
    ],
  },
  { who: ["student"], routes: ["GET /api/courses/:course/home"] },
  {
    who: anyStaff,
    routes: [
      "GET /api/account",
      "POST /api/account/tokens",
      "DELETE /api/account/tokens/:token",
      "DELETE /api/account/other-sessions",
      "DELETE /api/account/session",
      "POST /api/account/passkeys/options",
      "POST /api/account/passkeys",
      "DELETE /api/account/passkeys/:passkey",
    ],
  },
  {
    who: [],
    routes: [
      "POST /webhooks/:integration",
      "POST /lti/launch",
      "POST /lti/session",
      "POST /lti/deep-link",
      "GET /lti/register",
    ],
  },
];

const admitted = doors.flatMap(({ who, routes }) => routes.map((route) => [route, who]));

test("the table above lists every route", () => {
  const routes = appOf(endpoints).routes.filter(({ method }) => method !== "ALL");
  expect(routes.map(({ method, path }) => `${method} ${path}`).sort()).toEqual(admitted.map(([route]) => route).sort());
});

test.each(admitted)("%s admits %j", async (route, expected) => {
  await publish();
  await publish({ id: "other" });
  const term = await openCourse({ quizzes: [{ quiz: "logic" }] });
  const other = await openCourse({ id: "other", quizzes: [{ quiz: "other" }] });
  const sharing = await openCourse({ id: "sharing", quizzes: [{ quiz: "logic" }] });
  const tokens = {
    nobody: undefined,
    "another learner": (await join("Cy", "other")).token,
    "another student": other.ada.token,
    learner: (await join()).token,
    student: term.ada.token,
    "another assistant": (await other.hire("assistant")).token,
    "another instructor": (await other.hire("instructor")).token,
    "sharing instructor": (await sharing.hire("instructor")).token,
    assistant: (await term.hire("assistant")).token,
    instructor: (await term.hire("instructor")).token,
    owner,
  };
  const named = {
    quiz: "logic",
    question: "both",
    course: "term",
    learner: (await gradebook())[1].id,
    student: term.bo.id,
  };
  const line = route.replace(/:(\w+)/g, (_, name) => named[name] ?? "none");
  const body = route.startsWith("GET") ? undefined : { answer: "p", ticket: "", secret: "", token: "", quizzes: [] };
  const got = [];
  for (const [who, token] of Object.entries(tokens)) {
    const { status } = await call(line, { token, body });
    expect(status).toBeLessThan(500);
    if (status !== 401 && status !== 403) got.push(who);
  }
  expect(got.sort()).toEqual([...expected].sort());
});

test("a learner's token reaches only their own work", async () => {
  await publish();
  const [ada, bo] = [await join(), await join("Bo")];
  await ada.answer("both", "p & q");
  expect(await bo.progress()).toMatchObject({ score: 0, questions: [{ attempts: [] }, { attempts: [] }] });
});

test("a token that is altered, unsigned, expired, or made for another purpose is refused", async () => {
  await publish();
  const { token } = await join();
  const [header, claims, signature] = token.split(".");
  const genuine = JSON.parse(atob(claims.replace(/-/g, "+").replace(/_/g, "/")));
  const encode = (value) => btoa(JSON.stringify(value)).replace(/=/g, "");
  const forgeries = [
    `${header}.${encode({ ...genuine, role: "owner" })}.${signature}`,
    `${encode({ alg: "none" })}.${claims}.`,
    await tokenKind("lti-state").sign(env, genuine),
    await sessions.sign(env, genuine, Date.now() + 60_000),
    await sessions.sign({ TOLLENS_SECRET: "another" }, genuine),
  ];
  wait(2);
  for (const forged of forgeries)
    expect(await refusal(call("GET /api/quizzes/logic/progress", { token: forged }))).toBe("401 unauthorized");
});

test.each([undefined, "", " "])(
  "with the owner's token set to %j, the owner's routes stay shut",
  async (configured) => {
    for (const token of ["undefined", "", " ", owner]) {
      const headers = { Authorization: `Bearer ${token}` };
      const reply = call("GET /api/integrations", { headers, bindings: { TOLLENS_OWNER_TOKEN: configured } });
      expect(await refusal(reply)).toBe("401 unauthorized");
    }
  },
);

test("with no signing secret, nobody joins", async () => {
  await publish();
  const reply = call("POST /api/quizzes/logic/join", {
    body: { name: "Ada" },
    bindings: { TOLLENS_SECRET: undefined },
  });
  expect(await refusal(reply)).toBe("503 not-configured");
});
