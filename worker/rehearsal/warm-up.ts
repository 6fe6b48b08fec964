// A function is compiled when it is first called, which is most of what a new isolate's first request costs. Start-up
// has a second of its own, so a student's requests are rehearsed there. It allows no I/O, timers, randomness or
// Response with a body.
import type { Hono } from "hono";
import { version } from "../../package.json";
import { parseJson } from "../http/json.ts";
import { log } from "../http/log.ts";
import type { AppEnv, Route } from "../http/route.ts";
import { rehearseCommonest, rehearseOthers } from "./quiz.ts";
import { rehearseStaff } from "./staff.ts";
import { rehearseStudents } from "./students.ts";

/** V8 first interprets a regular expression, and compiles it on its second use. */
const ROUNDS = 2;

export function warmUp(app: Hono<AppEnv>, routes: readonly Route[]): void {
  // workerd takes 2 ms over an isolate's first line of log, which would otherwise be a request's.
  log("info", "start", { version });
  for (let round = 0; round < ROUNDS; round++) {
    const quiz = rehearseCommonest();
    // Whatever start-up refuses is only left to the first request.
    rehearseStudents(routes, quiz).catch(() => {});
    if (round === 0) rehearseStaff(quiz).catch(() => {});
    // A preflight is the one request that goes through the whole app and has no body in its reply.
    for (const { path, isCrossOrigin } of routes) if (isCrossOrigin) app.request(path, { method: "OPTIONS" });
    for (const { method, path } of routes) app.router.match(method.toUpperCase(), path);
  }
  rehearseOthers();
  for (const { body, query } of routes)
    for (const schema of [body, query]) schema?.safeParse(parseJson('{"answer":"p"}'));
}
