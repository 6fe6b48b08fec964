import { termSheet, termSheetName } from "../../../shared/quiz/sheets/gradebook/term-sheet.ts";
import { sheetEndpoints } from "../../access/sheet-endpoints.ts";
import { Problem } from "../../http/problem.ts";
import { allTermRows, loadTerm } from "../../records/courses/term-gradebook.ts";
import { sheetQuerySchema } from "./schema.ts";

export const termDownloads = sheetEndpoints({
  path: "/api/courses/:course/gradebook",
  who: "staff",
  summary: "The term gradebook, for a spreadsheet or an LMS. Any warnings are a JSON array in `Tollens-Warnings`",
  query: sheetQuerySchema,
  async sheet({ db, params, caller, query, now }) {
    const term = await loadTerm(db, params.course);
    const quizzes = term.columns.map(({ shown }) => shown);
    if (query.quiz !== undefined && !quizzes.some(({ key }) => key === query.quiz))
      throw new Problem(422, "unknown-quiz", "The course's list has no such quiz.");
    // An LMS's file of one quiz has no percentage for the term, and so needs no other quiz's marks.
    const columns = term.columns.filter(({ shown }) => !query.for || shown.key === (query.quiz ?? shown.key));
    const students = await allTermRows(db, { ...term, columns }, caller, now);
    return { name: termSheetName(term.course.id, query), ...termSheet(quizzes, students, query, now) };
  },
});
