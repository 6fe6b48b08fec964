import type { Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type * as z from "zod";
import { limitReached } from "../db/errors.ts";
import type { Later } from "../db/shared-trips.ts";
import type { Env } from "../env.ts";
import { parseJson } from "./json.ts";
import { log, logError } from "./log.ts";
import { Problem, validated } from "./problem.ts";
import { quotaSpent } from "./quota.ts";

export type AppEnv = { Bindings: Env };

type ParamsOf<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamsOf<Tail>
    : Rest
  : never;

export interface Call<Path = string, Caller = unknown, Body = unknown, Query = unknown> {
  env: Env;
  db: D1Database;
  request: Request;
  /** Of this deployment, for links. */
  origin: string;
  /** The time of the request, in milliseconds. */
  now: number;
  params: Record<ParamsOf<Path>, string>;
  caller: Caller;
  body: Body;
  query: Query;
  /** Lets work go on after the reply. */
  later: Later;
}

/** Who may use a route. */
export interface Audience<Caller> {
  description: string;
  needsToken: boolean;
  /** Says who is calling, or throws a `Problem`. */
  admit: (request: Request, env: Env, params: Record<string, string>) => Promise<Caller>;
}

/** All that routing, access, validation and the OpenAPI document know about a route. */
export interface Route<Path = string, Caller = unknown, Body = unknown, Query = unknown, Reply = unknown> {
  method: "get" | "post" | "put" | "patch" | "delete";
  path: Path;
  audience: Audience<Caller>;
  summary: string;
  /** Pages of any origin may call it, without credentials. It must be the only route at its path. */
  isCrossOrigin?: true;
  /** A JSON body, whatever its Content-Type: with no cookies there is nothing for a strict check to protect. */
  body?: z.ZodType<Body>;
  /** A body that the handler reads itself. */
  raw?: { type: string; schema?: z.ZodType; large?: true };
  query?: z.ZodType<Query> & z.ZodObject;
  headers?: z.ZodObject;
  /** The JSON reply, or the media type of another. */
  reply: z.ZodType<Reply> | string;
  /** How a refusal is shown, if not as a problem document. */
  refuse?: (problem: Problem, env: Env, origin: string) => Promise<Response>;
  handle: (call: Call<Path, Caller, Body, Query>) => Promise<NoInfer<Reply> | Response>;
}

function sizeLimit(kilobytes: number, name: string): ReturnType<typeof bodyLimit> {
  const onError = (): never => {
    throw new Problem(413, "too-large", `This request's body can be at most ${name}.`);
  };
  return bodyLimit({ maxSize: kilobytes * 1024, onError });
}

const [usualSize, largeSize] = [sizeLimit(64, "64 KB"), sizeLimit(1024, "1 MB")];

async function respond(route: Route, c: Context<AppEnv>, origin: string): Promise<Response> {
  const params: Record<string, string> = c.req.param();
  const caller = await route.audience.admit(c.req.raw, c.env, params);
  await (route.raw?.large ? largeSize : usualSize)(c, async () => {});
  const reply = await route.handle({
    env: c.env,
    db: c.env.DB,
    request: c.req.raw,
    origin,
    params,
    caller,
    body: route.body && validated(route.body, parseJson((await c.req.raw.text()) || "{}")),
    query: route.query && validated(route.query, c.req.query()),
    // Read after the body has arrived, so that a request held open cannot answer after the due date.
    now: Date.now(),
    later: (work) => c.executionCtx.waitUntil(work.catch((error) => logError("background", error))),
  });
  return reply instanceof Response ? reply : Response.json(reply);
}

function refuse(route: Route, error: unknown, env: Env, origin: string): Promise<Response> | Response {
  if (!(error instanceof Problem)) logError("failure", error);
  const failure = "Something went wrong on the server. Try again in a moment.";
  const limit = limitReached(error);
  const problem =
    error instanceof Problem ? error : limit ? quotaSpent(limit) : new Problem(500, "internal-error", failure);
  return route.refuse?.(problem, env, origin) ?? problem.toResponse();
}

export function mount(app: Hono<AppEnv>, route: Route): void {
  app.on(route.method, route.path, async (c) => {
    const [start, { origin }] = [Date.now(), new URL(c.req.url)];
    const response = await respond(route, c, origin).catch((error) => refuse(route, error, c.env, origin));
    // The route's pattern, since a path or query can hold a token.
    log("info", "request", {
      method: c.req.method,
      route: route.path,
      status: response.status,
      ms: Date.now() - start,
    });
    return response;
  });
}
