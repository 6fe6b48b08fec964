import type { DatabaseSync } from "node:sqlite";
import type { IntegrationWithSecret } from "../../../worker/api.ts";
import { QUESTIONS } from "../class.ts";
import { answerOf, quizOf } from "../course.ts";
import type { Send } from "../site.ts";
import { QUIZZES } from "../term.ts";
import { newToolKey, platform, STUDENTS, ticketOf } from "./lms.ts";

export type Headers = Record<string, string>;
export const bearer = (token = ""): Headers => ({ Authorization: `Bearer ${token}` });

export const roster = `Name,ID,Email\n${Array.from({ length: STUDENTS }, (_, at) => `"Student, No. ${at}",s${at},s${at}@example.org`).join("\n")}`;
export const weeks = Array.from({ length: QUIZZES }, (_, index) => `week-${index}`);
export const term = { title: "Term", quizzes: [...weeks, "timed"].map((quiz) => ({ quiz })), dropLowest: 2 };

/** The ways of answering that `answerOf` has. So many students answer for real, and the rest get copies. */
const WAYS = 8;

/** Three classes that have answered everything: a course's whole term, an LMS's course, and a quiz outside any. */
export interface School {
  /** What stands for each parameter of a route. */
  names: Record<string, string | number>;
  student: Headers;
  lmsStudent: Headers;
  instructor: Headers;
  integration: IntegrationWithSecret;
}

function copyAnswers(db: DatabaseSync): void {
  const columns = db
    .prepare("SELECT name FROM pragma_table_info('attempts') WHERE name NOT IN ('id', 'learner')")
    .all();
  const names = columns.map(({ name }) => `"${name}"`);
  db.exec(`WITH real AS MATERIALIZED (SELECT * FROM attempts)
    INSERT INTO attempts (learner, ${names}) SELECT l.id, ${names.map((name) => `a.${name}`)}
    FROM learners l JOIN real a ON a.learner % ${WAYS} = l.id % ${WAYS}
    WHERE l.quiz <> 'timed' AND l.id NOT IN (SELECT learner FROM real)`);
}

export async function fillSchool(send: Send, db: DatabaseSync): Promise<School> {
  const json = async (...sent: Parameters<Send>) => JSON.parse(await send(...sent));
  for (const id of [...weeks, "lms", "solo"]) await send(`PUT /api/quizzes/${id}`, quizOf(id, QUESTIONS));
  await send("PUT /api/quizzes/timed", { ...quizOf("timed", QUESTIONS), minutes: 50 });
  await send("PUT /api/quizzes/practice", { ...quizOf("practice", QUESTIONS), practice: true });
  await send("PUT /api/courses/term", term);
  await send("PUT /api/courses/other", { title: "Other", quizzes: [] });
  const { students }: { students: { id: number; link: string }[] } = await json(
    "POST /api/courses/term/roster",
    roster,
  );
  await send("POST /api/quizzes/solo/roster", roster);
  const tokens = students.map(({ link }) => bearer(link.split("token=")[1]));
  const learners = db.prepare("SELECT id, student FROM learners WHERE quiz = 'week-0' ORDER BY id").all();
  const ofWay = new Map(learners.map(({ id, student }) => [Number(id) % WAYS, student]));
  for (const [way, student] of ofWay) {
    const token = tokens[students.findIndex(({ id }) => id === student)];
    for (let at = 0; at < QUESTIONS; at++)
      await send(`POST /api/quizzes/week-0/questions/q${at}/answers`, { answer: answerOf(way, at) }, token);
  }

  const { id: platformId } = await json("POST /api/lti/platforms", platform);
  await send("POST /api/lti/keys", await newToolKey());
  let url = "";
  for (let user = STUDENTS - 1; user >= 0; user--)
    ({ url } = await json("POST /lti/session", await ticketOf(send, `u${user}`)));
  await send("POST /lti/session", await ticketOf(send, "teacher"));
  copyAnswers(db);

  const post = await json("POST /api/courses/term/staff", { name: "Instructor", role: "instructor" });
  const { token } = await json("POST /api/invitations/accept", { invitation: post.invitation });
  const integration = await json("POST /api/integrations", { name: "Site" });
  const activity = db.prepare("SELECT * FROM activities WHERE quiz = 'lms'").get();
  const student = students[0]?.id ?? 0;
  const learnerIn = (quiz: string): number =>
    Number(db.prepare("SELECT id FROM learners WHERE quiz = ? AND student = ?").get(quiz, student)?.id);
  return {
    names: {
      quiz: "week-0",
      question: "q1",
      course: "term",
      with: "other",
      version: 1,
      student,
      learner: learnerIn("week-0"),
      timedLearner: learnerIn("timed"),
      soloLearner: Number(db.prepare("SELECT id FROM learners WHERE quiz = 'solo'").get()?.id),
      staff: (await json("POST /api/courses/term/staff", { name: "Assistant", role: "assistant" })).id,
      integration: integration.id,
      platform: platformId,
      lmsCourse: String(activity?.course),
      activity: Number(activity?.id),
    },
    student: tokens[0] ?? {},
    lmsStudent: bearer(url.split("launch=")[1]),
    instructor: bearer(token),
    integration,
  };
}
