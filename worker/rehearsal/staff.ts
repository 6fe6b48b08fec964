// Instructors' requests are too rare to find their code compiled, so the heaviest parts are rehearsed too.
import { canonicalJson, gradesAlike, scoringEdits } from "../../shared/quiz/edits/compare.ts";
import { restater } from "../../shared/quiz/edits/restate-answer.ts";
import type { Quiz } from "../../shared/quiz/schema.ts";
import { termResult } from "../../shared/quiz/scoring/term.ts";
import { quizSheet } from "../../shared/quiz/sheets/gradebook/quiz-sheet.ts";
import { writeSheet } from "../../shared/quiz/sheets/sheet.ts";
import { writeWorkbook } from "../../shared/quiz/sheets/xlsx/write.ts";
import { sql } from "../db/sql.ts";
import { reviewUpload } from "../features/roster/review.ts";
import { loadGradebookRows } from "../records/gradebook-rows.ts";
import { rehearsalDatabase } from "./database.ts";

const students = Array.from({ length: 60 }, (_, id) => ({
  id,
  name: `Student, No. ${id}`,
  externalId: `s${id}`,
  email: `s${id}@example.org`,
}));

function rehearseEdit(quiz: Quiz): void {
  const edited = { ...quiz, questions: quiz.questions.map((question) => ({ ...question, points: 2 })) };
  canonicalJson(edited);
  scoringEdits(quiz, edited);
  gradesAlike(quiz, edited);
  for (const question of quiz.questions) restater(question, [question])("p", true);
}

/** Gives what a roster's upload reports, and a gradebook's file. */
export async function rehearseStaff(quiz: Quiz): Promise<unknown[]> {
  // The library builds its tables of certificates as it loads.
  await import("../features/accounts/webauthn.ts");
  rehearseEdit(quiz);
  const roster = [["Name", "ID", "Email"], ...students.map(({ name, externalId, email }) => [name, externalId, email])];
  const file = new TextEncoder().encode(writeSheet(roster));
  const enrolled = students.slice(10).map((one) => (one.id % 10 === 0 ? { ...one, name: `${one.name} Jr` } : one));
  const { report } = reviewUpload(file, { hasSections: true }, enrolled);
  const learners = await loadGradebookRows(rehearsalDatabase(quiz), quiz, sql`true`);
  const ids = quiz.questions.map(({ id }) => id);
  const rows = quizSheet(ids, [{ learners, maximum: ids.length }]);
  termResult(
    learners.map(({ score }) => ({ score, maximum: ids.length, weight: 1, excused: false })),
    1,
  );
  writeWorkbook([...rows, ...roster]);
  return [report, writeSheet(rows)];
}
