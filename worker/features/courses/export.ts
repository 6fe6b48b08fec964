import type { Quiz } from "../../../shared/quiz/schema.ts";
import type { Export } from "../../http/json-export.ts";
import { pageOfAttempts } from "../../records/attempt-pages.ts";
import type { Act } from "../../records/changes.ts";
import type { Course } from "../../records/courses/courses.ts";
import { courseTables, isInCourse, pageOfTable, quizzesEverSet } from "../../records/courses/export-pages.ts";
import { gradebookRow } from "../../records/gradebook-rows.ts";
import { nextOf } from "../../records/learners.ts";
import { pageOfOverrides } from "../../records/overrides.ts";
import { loadWork, pageSize } from "../../records/work.ts";
import { shownCourse } from "./settings.ts";

/** Pages run across the quizzes, so that their number costs no queries. */
export function exportOf(db: D1Database, course: Course, { caller, now }: Act): Export {
  const { id, archived } = course;
  const own = isInCourse(id);
  const lists: Export["lists"] = {};
  for (const table of courseTables) lists[table] = (after, size) => pageOfTable(db, id, caller, table, after.id, size);
  let known: Map<string, Quiz> | undefined;
  return {
    head: async () => ({ format: 1, course: shownCourse(course), archived, exportedAt: new Date(now).toISOString() }),
    lists: {
      ...lists,
      async learners(after, { cells }) {
        known ??= await quizzesEverSet(db, id);
        const size = Math.min(cells / 10, ...[...known.values()].map((quiz) => pageSize(quiz, cells)));
        const page = await loadWork(db, nextOf(own, after.id, size));
        // A quiz can be set while the export is under way.
        if (page.some(({ terms }) => !known?.has(terms.quiz))) known = await quizzesEverSet(db, id);
        return page.map((work) => {
          const { quiz, activity, excused } = work.terms;
          const row = { ...gradebookRow(known?.get(quiz) as Quiz, work), quiz, activity, excused: excused === 1 };
          return { id: row.id, json: JSON.stringify(row) };
        });
      },
      overrides: (after, { rows }) => pageOfOverrides(db, own, after.id, rows),
      attempts: (after, { rows, characters }) => pageOfAttempts(db, own, after, rows, characters),
    },
  };
}
