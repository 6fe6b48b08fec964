import type { Quiz } from "../../shared/quiz/schema.ts";

const at = "2000-01-01T00:00:00.000Z";
const courseJson = JSON.stringify({ extraAttempts: 0, extraDays: 0, lms: { due: "2999-01-01T00:00:00.000Z" } });
const learner = { id: 0, activity: 0, student: 0, due: null, extraAttempts: 0, key: "", lmsUser: "0", courseJson };
const rulings = '{"overrides":[],"lateRule":null}';

/** What each query gives, by words that only it has. Any other gives nothing. */
function repliesFor(quiz: Quiz): Record<string, object> {
  const tallies = quiz.questions.map(({ id }) => ({ question: id, score: 1, at, last: at, version: 1, count: 1 }));
  return {
    "AS content": { id: quiz.id, version: 1, hash: "", archived: 0, content: JSON.stringify(quiz) },
    "AS earlier": { ...learner, used: 0, hasRoom: 1, share: null, earlier: null },
    "RETURNING learner, used": { learner: 0, used: 1 },
    "AS changedAt": {
      id: 0,
      learner: 0,
      kind: "lti",
      target: "https://lms.example.org/column",
      revision: 1,
      tries: 0,
      sent: null,
      sentAt: null,
    },
    "AS tallies": { ...learner, quiz: quiz.id, tallies: JSON.stringify(tallies), rulings },
    "AS members": { ...learner, rulings, members: JSON.stringify([[0, "", 0, 0, ["q0 q1", [1, 0], [1, 1], at, 0]]]) },
    "AS wasMarked": { id: 0, revision: 1, wasMarked: 1 },
    "AS readsResults": {
      entry: 0,
      platform: "",
      family: "canvas",
      readsResults: 1,
      origin: "https://warm-up.invalid",
      link: "0",
    },
    "AS clientId": { id: "", deployments: "[]", enabled: 1 },
    "RETURNING id, revision": { id: 0, revision: 1 },
    'AS "group"': { ...learner, quiz: quiz.id },
  };
}

/** Stores nothing, and answers as if one student of an LMS were taking this quiz. */
export function rehearsalDatabase(quiz: Quiz): D1Database {
  const replies = Object.entries(repliesFor(quiz));
  function prepare(text: string): object {
    const row = replies.find(([words]) => text.includes(words))?.[1];
    const reply = { results: row ? [row] : [], meta: { rows_read: 0, rows_written: 0 } };
    return { bind: () => ({ reply, all: async () => reply }) };
  }
  const batch = async (statements: { reply: object }[]): Promise<object[]> => statements.map(({ reply }) => reply);
  return { prepare, batch } as unknown as D1Database;
}
