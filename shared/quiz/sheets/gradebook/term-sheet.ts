import type { Cell } from "../table.ts";
import { distinctTitles } from "./headings.ts";
import { layouts } from "./lms-layouts.ts";
import { lmsSheet } from "./lms-sheet.ts";
import type { SheetContent, SheetQuery, TermQuiz, TermRow } from "./term.ts";

function ownRows(quizzes: readonly TermQuiz[], students: readonly TermRow[], { missed }: SheetQuery): Cell[][] {
  const titles = distinctTitles(quizzes, []);
  const headings = quizzes.map(({ maximum }, index) => `${titles[index]} (out of ${maximum})`);
  const rows = students.map(({ name, externalId, email, section, scores, marks, percent, soFar }) => {
    const cells = quizzes.map(({ key }) => {
      // An empty cell tells "not tried" from "tried, and got nothing".
      const states = { marked: scores[key] ?? 0, excused: "EX", missed: missed === "zero" ? 0 : null, waiting: null };
      return states[marks[key]?.state ?? "waiting"];
    });
    const dropped = titles.filter((_, index) => marks[quizzes[index]?.key ?? ""]?.dropped);
    return [name, externalId, email, section, ...cells, percent, soFar, dropped.join(", ") || null];
  });
  return [["Name", "Student ID", "Email", "Section", ...headings, "Percent", "Percent so far", "Dropped"], ...rows];
}

export const termSheet = (
  quizzes: readonly TermQuiz[],
  students: readonly TermRow[],
  query: SheetQuery,
  now: number,
): SheetContent =>
  query.for ? lmsSheet(layouts[query.for], quizzes, students, query, now) : { rows: ownRows(quizzes, students, query) };

/** Without the file's ending. */
export const termSheetName = (course: string, query: SheetQuery): string =>
  [course, query.quiz?.replace(":", "-"), query.for ?? "gradebook"].filter(Boolean).join("-");
