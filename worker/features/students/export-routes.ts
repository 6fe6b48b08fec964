import * as z from "zod";
import { endpoint } from "../../access/endpoint.ts";
import { type Export, exportQuery, sendExport } from "../../http/json-export.ts";
import { pageOfAttempts } from "../../records/attempt-pages.ts";
import { listChanges } from "../../records/changes.ts";
import { isStudent, loadStudent, type Student } from "../../records/courses/students.ts";
import { gradebookRow } from "../../records/gradebook-rows.ts";
import { pageOfOverrides } from "../../records/overrides.ts";
import { findQuizzes } from "../../records/quizzes.ts";
import { logSchema } from "../../records/shapes/change.ts";
import { studentFields } from "../../records/shapes/student.ts";
import { attemptSchema, gradebookRowSchema, storedOverrideSchema } from "../../records/shapes/work.ts";
import { loadWork } from "../../records/work.ts";

async function headOf(db: D1Database, { course, key: _, ...student }: Student, now: number): Promise<object> {
  const work = await loadWork(db, isStudent(student.id));
  const quizzes = await findQuizzes(
    db,
    work.map(({ terms }) => terms.quiz),
  );
  const learners = work.flatMap((one) => {
    const quiz = quizzes.get(one.terms.quiz)?.quiz;
    return quiz ? [{ quiz: quiz.id, excused: one.terms.excused === 1, ...gradebookRow(quiz, one) }] : [];
  });
  const log = await listChanges(db, course, Number.MAX_SAFE_INTEGER, -1, student.id);
  return { format: 1, course, exportedAt: new Date(now).toISOString(), student, learners, log };
}

function exportOf(db: D1Database, student: Student, now: number): Export {
  const own = isStudent(student.id);
  return {
    head: () => headOf(db, student, now),
    lists: {
      overrides: ({ id }, { rows }) => pageOfOverrides(db, own, id, rows),
      attempts: (after, { rows, characters }) => pageOfAttempts(db, own, after, rows, characters),
    },
  };
}

export const studentExportEndpoints = [
  endpoint({
    method: "get",
    path: "/api/courses/:course/students/:student/export",
    who: "instructor",
    summary: "Export all that a course holds of one student",
    query: exportQuery,
    reply: z.object({
      format: z.literal(1),
      course: z.string(),
      exportedAt: z.string(),
      student: z.object(studentFields),
      learners: z.array(gradebookRowSchema.extend({ quiz: z.string(), excused: z.boolean() })),
      log: logSchema.shape.changes,
      overrides: z.array(storedOverrideSchema.extend({ learner: z.int() })),
      attempts: z.array(attemptSchema),
    }),
    async handle({ db, params, caller, query, now }) {
      const student = await loadStudent(db, caller, params.student);
      return sendExport(`${student.course}-student-${student.id}.json`, exportOf(db, student, now), query.cursor);
    },
  }),
];
