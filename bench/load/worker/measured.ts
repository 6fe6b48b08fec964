// Stands in front of the built Worker when its processor time is measured. The database, the site's files and the LMS
// are all in another process, so that this one's time is the Worker's alone.
import type { Env } from "../../../worker/env.ts";
import worker from "../../../worker/index.ts";
import { databaseOf, unlimited } from "./cost.ts";

/** One for the isolate, as a deployed one has. */
let env: Env | undefined;

export default {
  async fetch(request, given, context) {
    env ??= {
      ...given,
      DB: databaseOf(async (queries) => {
        const reply = await given.ASSETS.fetch("http://database/", { method: "POST", body: JSON.stringify(queries) });
        if (!reply.ok) throw new Error(`D1_ERROR: ${await reply.text()}`);
        return reply.json();
      }),
      LEARNER_RATE: unlimited,
      ANONYMOUS_RATE: unlimited,
      JOIN_RATE: unlimited,
      GUESS_RATE: unlimited,
    };
    if (request.url.endsWith("/sweep")) {
      await worker.scheduled({ scheduledTime: Date.now(), cron: "* * * * *", noRetry() {} }, env);
      return Response.json({});
    }
    // Work after the reply counts towards the same limit, so the reply waits for it.
    const later: Promise<unknown>[] = [];
    const waiting = Object.create(context, { waitUntil: { value: (work: Promise<unknown>) => later.push(work) } });
    const response = await worker.fetch(request, env, waiting);
    for (const work of later) await work;
    return response;
  },
} satisfies ExportedHandler<Env>;
