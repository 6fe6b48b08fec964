import * as z from "zod";
import { quizFileSchema } from "../../../shared/quiz/schema.ts";
import { endpoint } from "../../access/endpoint.ts";
import { type Export, exportQuery, sendExport } from "../../http/json-export.ts";
import { pageOfAttempts } from "../../records/attempt-pages.ts";
import type { Act } from "../../records/changes.ts";
import { loadGradebookRows } from "../../records/gradebook-rows.ts";
import { nextOf } from "../../records/learners.ts";
import { pageOfOverrides } from "../../records/overrides.ts";
import { loadQuiz, loadSource, type Published } from "../../records/quizzes.ts";
import { attemptSchema, gradebookRowSchema, storedOverrideSchema } from "../../records/shapes/work.ts";
import { pageOfVersions } from "../../records/versions.ts";
import { visibleTo } from "../../records/visibility.ts";
import { pageSize } from "../../records/work.ts";

function exportOf(db: D1Database, { quiz, version, archived }: Published, { caller, now }: Act): Export {
  const own = visibleTo(caller, quiz.id);
  return {
    async head() {
      const { text: source } = await loadSource(db, quiz.id, caller);
      return { format: 1, id: quiz.id, version, archived, exportedAt: new Date(now).toISOString(), source };
    },
    lists: {
      versions: ({ id }, { characters }) => pageOfVersions(db, quiz.id, id, characters),
      async learners({ id }, { cells }) {
        const rows = await loadGradebookRows(db, quiz, nextOf(own, id, pageSize(quiz, cells)));
        return rows.map((row) => ({ id: row.id, json: JSON.stringify(row) }));
      },
      overrides: ({ id }, { rows }) => pageOfOverrides(db, own, id, rows),
      attempts: (after, { rows, characters }) => pageOfAttempts(db, own, after, rows, characters),
    },
  };
}

export const exportEndpoints = [
  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/export",
    who: "reader",
    summary: "Export everything of a quiz: versions, learners, overrides, attempts and earlier grades",
    query: exportQuery,
    reply: z.object({
      format: z.literal(1),
      id: z.string(),
      version: z.int(),
      archived: z.boolean(),
      exportedAt: z.string(),
      source: z.string(),
      versions: z.array(z.object({ version: z.int(), publishedAt: z.string(), quiz: quizFileSchema })),
      learners: z.array(gradebookRowSchema),
      overrides: z.array(storedOverrideSchema.extend({ learner: z.int() })),
      attempts: z.array(attemptSchema),
    }),
    async handle({ db, params, caller, query, now }) {
      const exported = exportOf(db, await loadQuiz(db, params.quiz), { caller, now });
      return sendExport(`${params.quiz}-export.json`, exported, query.cursor);
    },
  }),
];
