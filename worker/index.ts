import { isRestoring } from "./access/restored.ts";
import { deliver } from "./delivery/deliver.ts";
import { endpoints } from "./endpoints.ts";
import type { Env } from "./env.ts";
import { sitePage } from "./features/practice/pages.ts";
import { countRequest } from "./features/status/count-request.ts";
import { appOf } from "./http/app.ts";
import { logError } from "./http/log.ts";
import { endLeftBackup } from "./records/backup/taking.ts";
import { expireReceipts } from "./records/receipts.ts";
import { forgetExpired } from "./records/spent-nonces.ts";
import { noteSweep } from "./records/upkeep.ts";
import { warmUp } from "./rehearsal/warm-up.ts";

const app = appOf(endpoints, sitePage);
warmUp(app, endpoints);

export default {
  fetch(request: Request, env, context) {
    countRequest(request, env.DB, context);
    return app.fetch(request, env, context);
  },
  async scheduled(_, env) {
    await Promise.all([deliver(env), forgetExpired(env.DB, Date.now()), expireReceipts(env.DB, Date.now())])
      .then(() => endLeftBackup(env.DB, Date.now()))
      .then(() => noteSweep(env.DB, Date.now()))
      .catch(async (error) => {
        if (await isRestoring(env.DB, error)) return;
        logError("sweep", error);
        // The run still counts as failed, but the platform logs no message that could quote an answer.
        throw new Error("The sweep failed.");
      });
  },
} satisfies ExportedHandler<Env>;
