import * as z from "zod";
import { endpoint } from "../../access/endpoint.ts";
import { isOnFreePlan } from "../../env.ts";
import { pagingFields } from "../../http/paging.ts";
import { Problem } from "../../http/problem.ts";
import { overviewOf } from "../../records/courses/overview.ts";
import {
  loadTerm,
  pageOfStudents,
  setExcused,
  studentsAtOnce,
  termRows,
} from "../../records/courses/term-gradebook.ts";
import { loadLearner } from "../../records/learners.ts";
import { overviewSchema } from "../../records/shapes/overview.ts";
import { termDownloads } from "./downloads.ts";
import { excuseSchema, termGradebookSchema } from "./schema.ts";

/** Students times questions in a page that fits 10 ms of CPU. */
const FREE_CELLS = 10_000;

export const termEndpoints = [
  endpoint({
    method: "get",
    path: "/api/courses/:course/gradebook",
    who: "staff",
    summary: "List the students with their score in each quiz, and their percentage for the term",
    query: z.object({ ...pagingFields, student: z.coerce.number().int().optional().describe("This one alone") }),
    reply: termGradebookSchema,
    async handle({ env, db, params, caller, query, now }) {
      const term = await loadTerm(db, params.course);
      const limit = Math.min(query.limit, studentsAtOnce(term, isOnFreePlan(env) ? FREE_CELLS : undefined));
      const after = Number.parseInt(query.cursor || "0", 10);
      const found = await pageOfStudents(db, caller, { after, limit: limit + 1, only: query.student });
      const students = await termRows(db, term, found.slice(0, limit), now);
      return {
        quizzes: term.columns.map(({ shown }) => shown),
        dropLowest: term.course.dropLowest,
        students,
        next: found.length > limit ? String(students.at(-1)?.id) : null,
      };
    },
  }),

  ...termDownloads,

  endpoint({
    method: "get",
    path: "/api/courses/:course/overview",
    who: "staff",
    summary: "Who is falling behind, and the class's commonest mistakes in each week",
    reply: overviewSchema,
    handle: async ({ db, params, caller, now }) => overviewOf(db, await loadTerm(db, params.course), caller, now),
  }),

  endpoint({
    method: "put",
    path: "/api/quizzes/:quiz/learners/:learner/excused",
    who: "staff",
    summary: "Leave a quiz out of one student's percentage for the term, or count it again",
    body: excuseSchema,
    reply: excuseSchema,
    async handle(call) {
      const { db, params, caller, body } = call;
      const { id, activity } = await loadLearner(db, caller, params);
      if (activity === null)
        throw new Problem(422, "not-in-course", "Only a student of a course can be excused from a quiz.");
      await setExcused(db, id, body, call);
      return body;
    },
  }),
];
