import * as z from "zod";
import type { Instructor } from "../../access/caller.ts";
import { endpoint } from "../../access/endpoint.ts";
import { deliver } from "../../delivery/deliver.ts";
import { dismissFailures, listFailures, retryFailures } from "../../records/outbox-failures.ts";
import { deliveriesSchema } from "../../records/shapes/delivery.ts";
import { columnEndpoints } from "./column-routes.ts";
import { explain } from "./explain.ts";

const ofQuiz = { quiz: z.string().optional().describe("Only this quiz's") };

async function explained(
  db: D1Database,
  caller: Instructor,
  quiz?: string,
): Promise<z.output<typeof deliveriesSchema>> {
  const { deliveries, total } = await listFailures(db, caller, quiz);
  return { deliveries: deliveries.map((one) => ({ ...one, explanation: explain(one) })), total };
}

export const deliveryEndpoints = [
  ...columnEndpoints,

  endpoint({
    method: "get",
    path: "/api/deliveries",
    who: "staff",
    summary: "List the scores whose last delivery to an LMS or integration failed",
    query: z.object(ofQuiz),
    reply: deliveriesSchema,
    handle: ({ db, caller, query }) => explained(db, caller, query.quiz),
  }),

  endpoint({
    method: "post",
    path: "/api/deliveries/resend",
    who: "staff",
    summary: "Send one failed delivery again, or all. The reply lists those that have still not arrived",
    body: z.strictObject({
      ...ofQuiz,
      id: z.int().optional(),
      replace: z
        .boolean()
        .optional()
        .describe("Send it whatever mark the LMS has. Without an id, only where that mark could not be read"),
      alike: z
        .boolean()
        .optional()
        .describe("With an id: also its course's other scores that are held for the same cause"),
    }),
    reply: deliveriesSchema,
    async handle({ env, db, caller, body, now }) {
      const learner = await retryFailures(db, caller, body, now);
      if (learner !== undefined) await deliver(env, body.id === undefined || body.alike ? undefined : learner);
      return explained(db, caller, body.quiz);
    },
  }),

  endpoint({
    method: "post",
    path: "/api/deliveries/dismiss",
    who: "staff",
    summary: "Take one failed delivery off the list, or all. The reply lists the rest",
    body: z.strictObject({ ...ofQuiz, id: z.int().optional() }),
    reply: deliveriesSchema,
    async handle({ db, caller, body }) {
      await dismissFailures(db, caller, body);
      return explained(db, caller, body.quiz);
    },
  }),
];
