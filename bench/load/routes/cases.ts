import { amended, QUESTIONS, submissionOf } from "../class.ts";
import { answerOf, quizOf } from "../course.ts";
import type { Send } from "../site.ts";
import { checked } from "./example-cases.ts";
import { authorized, FORM, LMS, LOGIN, newToolKey, picking, platform, ticketOf } from "./lms.ts";
import { credentialFor, PASSKEY } from "./passkey.ts";
import { type Headers, roster, type School, term } from "./school.ts";

/** A request, as the owner unless its headers say otherwise. */
export interface Sent {
  /** In place of the school's names for the route's parameters. */
  names?: School["names"];
  query?: string;
  body?: unknown;
  headers?: Headers;
}

/** By route, with any remark after a comma. A function first does what must come before the request. */
export type Cases = Record<string, Sent | (() => Promise<Sent>)>;

const [QUIZ, COURSE] = ["/api/quizzes/:quiz", "/api/courses/:course"];
const [LEARNER, STUDENT] = [`${QUIZ}/learners/:learner`, `${COURSE}/students/:student`];
const ANSWER = `POST ${QUIZ}/questions/:question/answers`;
const generate = { count: 30, variables: 3, leaves: 4 };
const generating = {
  id: "new",
  title: "New",
  questions: [{ id: "q", kind: "table", prompt: "Fill it in.", generate }],
};
const nobody = { Authorization: "" };
const plain = (...routes: string[]): Cases => Object.fromEntries(routes.map((route) => [route, {}]));

export function casesOf(send: Send, { names, student, lmsStudent, instructor, integration }: School): Cases {
  const json = async (...sent: Parameters<Send>) => JSON.parse(await send(...sent));
  const after =
    (sent: Sent, ...before: Parameters<Send>) =>
    () =>
      send(...before).then(() => sent);
  const answer = (way: number): object => ({ answer: answerOf(way - 1, 1) });
  const solo = { names: { quiz: "solo", learner: names.soloLearner ?? 0 } };
  const timed = { quiz: "timed", learner: names.timedLearner ?? 0 };
  const started = (sent: Sent) => after({ names: timed, ...sent }, "POST /api/quizzes/timed/start", {}, student);
  const inLms = { names: { course: names.lmsCourse ?? "" } };
  const own = { headers: instructor };
  const invited = async (): Promise<Sent> => {
    const { invitation } = await json("POST /api/courses/term/staff", { name: "New", role: "assistant" });
    return { body: { invitation }, headers: nobody };
  };
  const newPasskey = async (): Promise<Sent> => {
    const { challenge } = await json("POST /api/account/passkeys/options", {}, instructor);
    return { ...own, body: { label: "Phone", credential: credentialFor("create", challenge) } };
  };
  const addPasskey = async () => send("POST /api/account/passkeys", (await newPasskey()).body, instructor);
  const rescored = (id: string): Parameters<Send> => {
    const quiz = quizOf(id, QUESTIONS);
    return [`PUT /api/quizzes/${id}`, { ...quiz, questions: quiz.questions.map((one) => ({ ...one, points: 2 })) }];
  };
  const regrade = (body: object) => after({ body }, "PUT /api/quizzes/week-0", amended("week-0", 1));
  const pieceOf = (path: string, list: string) => async (): Promise<Sent> => {
    for (let index = 0; ; index++) {
      const query = `cursor=${index}-0-0`;
      if ((await send(`GET /api/${path}/export?${query}`)).startsWith(`,\n"${list}"`)) return { query };
    }
  };
  const webhook = async (): Promise<Sent> => {
    const [, body, headers] = submissionOf(integration, "solo", 9999);
    return { body, headers };
  };
  return {
    [`GET ${QUIZ}, a student's view`]: { headers: student },
    [`${ANSWER}, right`]: { body: answer(2), headers: student },
    [`${ANSWER}, with a slip`]: { body: answer(3), headers: student },
    [`${ANSWER}, unrelated`]: { body: answer(7), headers: student },
    [`${ANSWER}, with an LMS`]: { names: { quiz: "lms" }, body: answer(3), headers: lmsStudent },
    [`GET ${QUIZ}/progress`]: { headers: student },
    [`POST ${QUIZ}/join`]: { ...solo, body: { name: "Ada" }, headers: nobody },
    [`POST ${QUIZ}/start`]: { names: timed, headers: student },
    [`GET ${QUIZ}/clock`]: started({ headers: student }),
    [`GET ${QUIZ}/practice`]: { names: { quiz: "practice" }, headers: nobody },
    [`GET ${COURSE}/home`]: { headers: student },
    "POST /api/join": async () => ({
      body: { code: (await json("POST /api/courses/term/code")).code, name: "Ada" },
      headers: nobody,
    }),
    "POST /api/grade": { body: { reference: answerOf(7, 1), ...answer(3) }, headers: nobody },
    "GET /lti/login": { query: LOGIN },
    "POST /lti/login": { body: LOGIN, headers: FORM },
    "GET /lti/launch": {},
    "POST /lti/launch": async () => ({ body: (await authorized(send, "u0")).form, headers: FORM }),
    "POST /lti/session": async () => ({ body: await ticketOf(send, "u0") }),
    "POST /lti/deep-link": async () => {
      const { token } = await json("POST /lti/session", await ticketOf(send, "teacher", picking));
      return { body: { token, quizzes: ["lms"] } };
    },
    "GET /lti/register": async () => ({
      query: `${new URL((await json("POST /api/lti/invitations")).url).searchParams}&openid_configuration=${LMS}/configuration`,
    }),
    "POST /webhooks/:integration, 20 answers": webhook,
    "GET /sweep, idle": {},
    "GET /sweep, with scores waiting": after({}, ...rescored("lms")),

    [`PUT ${QUIZ}, new`]: { names: { quiz: "new" }, body: quizOf("new", QUESTIONS) },
    [`PUT ${QUIZ}, one key changed`]: { body: amended("week-0", 1) },
    [`PUT ${QUIZ}, generating 30 variants`]: { names: { quiz: "new" }, body: generating },
    [`PUT ${QUIZ}/checked, with other points, in an LMS`]: checked(JSON.stringify(rescored("lms")[1])),
    [`PUT ${QUIZ}, with other points, in an LMS`]: { names: { quiz: "lms" }, body: rescored("lms")[1] },
    [`PATCH ${QUIZ}`]: { body: { archived: true } },
    [`POST ${QUIZ}/regrade`]: regrade({}),
    [`POST ${QUIZ}/regrade, in an LMS`]: after(
      { names: { quiz: "lms" }, body: {} },
      "PUT /api/quizzes/lms",
      amended("lms", 1),
    ),
    [`POST ${QUIZ}/regrade, one question`]: regrade({ question: "q0" }),
    [`GET ${QUIZ}/attempts`]: {},
    [`POST ${QUIZ}/roster`]: after(
      { names: { quiz: "new" }, body: roster },
      "PUT /api/quizzes/new",
      quizOf("new", QUESTIONS),
    ),
    [`GET ${QUIZ}/roster`]: solo,
    [`GET ${QUIZ}/roster.csv`]: solo,
    [`GET ${QUIZ}/roster.xlsx`]: solo,
    [`PUT ${QUIZ}/shares/:with`]: { body: { mayEdit: false } },
    [`DELETE ${QUIZ}/shares/:with`]: after({}, "PUT /api/quizzes/week-0/shares/other", { mayEdit: false }),
    [`PATCH ${LEARNER}`]: { body: { extraAttempts: 1 } },
    [`PUT ${LEARNER}/overrides/:question`]: { body: { points: 1, reason: "Fair" } },
    [`PUT ${LEARNER}/excused`]: { body: { excused: true } },
    [`POST ${LEARNER}/minutes`]: started({ body: { add: 5 } }),
    [`POST ${LEARNER}/fresh-start`]: started({}),
    [`POST ${LEARNER}/link`]: solo,
    [`DELETE ${LEARNER}/link`]: solo,
    [`DELETE ${LEARNER}`]: solo,

    [`GET ${QUIZ}/export, a piece of attempts`]: pieceOf("quizzes/week-0", "attempts"),
    [`GET ${COURSE}/export, a piece of learners`]: pieceOf("courses/term", "learners"),
    [`GET ${COURSE}/export, a piece of attempts`]: pieceOf("courses/term", "attempts"),
    [`GET ${STUDENT}/export, a piece of attempts`]: pieceOf(`courses/term/students/${names.student}`, "attempts"),
    [`PUT ${COURSE}`]: { body: { ...term, dropLowest: 1 } },
    [`PATCH ${COURSE}`]: { body: { archived: true } },
    [`DELETE ${COURSE}`]: after({ query: "confirm=term" }, "PATCH /api/courses/term", { archived: true }),
    [`POST ${COURSE}/copy`]: { body: { id: "next", title: "Next", shiftDays: 182 } },
    [`POST ${COURSE}/roster, with no links`]: { names: { course: "other" }, query: "links=false", body: roster },
    [`POST ${COURSE}/roster, with no links, 10 come and 10 gone`]: {
      query: "links=false",
      body: roster.replace(/^.*,s(1\d),.*$/gm, "New $1,n$1,"),
    },
    [`POST ${COURSE}/roster`]: { names: { course: "other" }, body: roster },
    [`PUT ${COURSE}, with a quiz's dates changed`]: {
      body: { ...term, quizzes: [{ quiz: "week-0", due: "2999-01-01T00:00:00Z" }, ...term.quizzes.slice(1)] },
    },
    [`GET ${COURSE}/gradebook`]: inLms,
    [`GET ${COURSE}/gradebook.csv`]: { ...inLms, query: "for=canvas" },
    [`GET ${COURSE}/gradebook.xlsx`]: inLms,
    [`GET ${COURSE}/gradebook, 12 quizzes`]: {},
    [`GET ${COURSE}/gradebook.csv, one quiz of 12`]: { query: "for=canvas&quiz=week-0" },
    [`GET ${COURSE}/gradebook.csv, 12 quizzes`]: {},
    [`GET ${QUIZ}/gradebook, 100 learners with every answer late`]: after(
      { query: "limit=100" },
      "PUT /api/courses/term",
      {
        ...term,
        quizzes: [{ quiz: "week-0", due: "2000-01-01T00:00:00Z", late: { penalty: 0.5 } }],
      },
    ),
    [`GET ${QUIZ}/export, whole`]: {},
    [`POST ${COURSE}/quizzes/:quiz/gather`]: after(solo, "PUT /api/courses/term", {
      ...term,
      quizzes: [{ quiz: "solo" }],
    }),
    [`PATCH ${STUDENT}`]: { body: { extraDays: 1 } },
    [`POST ${STUDENT}/merge`]: { body: { from: Number(names.student) + 1 } },
    [`POST ${COURSE}/staff`]: { body: { name: "New", role: "assistant" } },
    [`PATCH ${COURSE}/staff/:staff`]: { body: { name: "Renamed" } },
    [`GET ${COURSE}/lms-roster`]: inLms,
    [`POST ${COURSE}/lms-roster`]: inLms,
    [`POST ${COURSE}/columns/:activity/check`]: inLms,
    [`POST ${COURSE}/columns/:activity/reset`]: { ...inLms, body: { choice: "send-again" } },
    [`POST ${COURSE}/columns/:activity/carry-over`]: { ...inLms, body: { carriesOver: false } },

    "POST /api/invitations/preview": invited,
    "POST /api/invitations/accept": invited,
    "GET /api/account": own,
    "POST /api/account/tokens": { ...own, body: { label: "Laptop" } },
    "DELETE /api/account/tokens/:token": async () => ({
      ...own,
      names: { token: (await json("POST /api/account/tokens", { label: "Laptop" }, instructor)).id },
    }),
    "DELETE /api/account/other-sessions": own,
    "DELETE /api/account/session": own,
    "POST /api/account/passkeys/options": own,
    "POST /api/account/passkeys": newPasskey,
    "DELETE /api/account/passkeys/:passkey": () => addPasskey().then(() => ({ ...own, names: { passkey: PASSKEY } })),
    async "POST /api/sign-in"() {
      await addPasskey();
      return { body: { credential: credentialFor("get", (await json("POST /api/sign-in/options")).challenge) } };
    },
    "POST /api/integrations": { body: { name: "New" } },
    "PATCH /api/integrations/:integration": { body: { name: "Renamed" } },
    "POST /api/deliveries/resend": { body: { quiz: "lms" } },
    "POST /api/deliveries/dismiss": { body: { quiz: "lms" } },
    "POST /api/lti/keys": async () => ({ body: await newToolKey() }),
    "POST /api/lti/platforms": { body: { ...platform, clientId: "another" } },
    "DELETE /api/lti/platforms/:platform": async () => ({
      names: { platform: (await json("POST /api/lti/platforms", { ...platform, clientId: "unused" })).id },
    }),
    "PATCH /api/lti/platforms/:platform": { body: { name: "Renamed" } },

    ...plain(
      ...[
        "health",
        "examples",
        "secret-check",
        "status",
        "openapi.json",
        "quizzes",
        "courses",
        "integrations",
        "deliveries",
        "lti",
      ].map((end) => `GET /api/${end}`),
      ...[
        "source",
        "versions",
        "versions/:version",
        "gradebook",
        "gradebook.csv",
        "gradebook.xlsx",
        "learners/:learner",
      ].map((end) => `GET ${QUIZ}/${end}`),
      ...["questions/:question", "questions/:question/key", "turnout", "statistics", "shares"].map(
        (end) => `GET ${QUIZ}/${end}`,
      ),
      ...["quizzes", "roster", "roster.csv", "roster.xlsx", "staff", "log", "overview"].map(
        (end) => `GET ${COURSE}/${end}`,
      ),
      `GET ${COURSE}`,
      `POST ${COURSE}/code`,
      `DELETE ${COURSE}/code`,
      `POST ${STUDENT}/link`,
      `DELETE ${STUDENT}/link`,
      `DELETE ${STUDENT}`,
      `DELETE ${COURSE}/staff/:staff`,
      `POST ${COURSE}/staff/:staff/invitation`,
      "POST /api/sign-in/options",
      "POST /api/integrations/:integration/rotate",
      "DELETE /api/integrations/:integration",
      "GET /lti/jwks",
      "POST /api/lti/invitations",
      `POST ${QUIZ}/room`,
      `GET ${COURSE}/room`,
      `POST ${COURSE}/room`,
    ),
  };
}
