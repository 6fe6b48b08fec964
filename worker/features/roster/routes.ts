import type * as z from "zod";
import { endpoint } from "../../access/endpoint.ts";
import { sheetEndpoints } from "../../access/sheet-endpoints.ts";
import type { Call } from "../../http/route.ts";
import { linkOf, rosterOf, type StoredLearner, shownLearner } from "../../records/learners.ts";
import { loadQuiz } from "../../records/quizzes.ts";
import { saveRoster } from "../../records/rosters.ts";
import { reviewUpload } from "./review.ts";
import { rosterQuerySchema, rosterSchema, rosterUploadSchema } from "./schema.ts";

async function enrolledIn(db: D1Database, quiz: string): Promise<StoredLearner[]> {
  await loadQuiz(db, quiz);
  return rosterOf(db, quiz);
}

async function withLinks({
  env,
  db,
  origin,
  params,
}: Call<":quiz">): Promise<z.output<typeof rosterSchema>["learners"]> {
  const learners = await enrolledIn(db, params.quiz);
  return Promise.all(learners.map(async (one) => ({ ...shownLearner(one), link: await linkOf(env, origin, one) })));
}

export const rosterEndpoints = [
  endpoint({
    method: "post",
    path: "/api/quizzes/:quiz/roster",
    who: "owner",
    summary: "Enrol the students in a CSV or .xlsx file. Those already enrolled keep their work and links",
    raw: { type: "text/csv", large: true },
    query: rosterQuerySchema,
    reply: rosterUploadSchema,
    async handle(call) {
      const { db, params, request, query, now } = call;
      const file = await request.bytes();
      const { plan, report } = reviewUpload(file, query, await enrolledIn(db, params.quiz));
      if (report.saved) await saveRoster(db, params.quiz, plan, now);
      return { learners: query.links === "false" ? [] : await withLinks(call), ...report };
    },
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/roster",
    who: "owner",
    summary: "List the enrolled students with their personal links",
    reply: rosterSchema,
    handle: async (call) => ({ learners: await withLinks(call) }),
  }),

  ...sheetEndpoints({
    path: "/api/quizzes/:quiz/roster",
    who: "owner",
    summary: "The personal links, for a mail merge",
    async sheet(call) {
      const rows = (await withLinks(call)).map(({ name, externalId, email, link }) => [name, externalId, email, link]);
      return { name: `${call.params.quiz}-links`, rows: [["Name", "Student ID", "Email", "Link"], ...rows] };
    },
  }),
];
