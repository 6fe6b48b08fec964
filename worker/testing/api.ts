import { createExecutionContext, createScheduledController, waitOnExecutionContext } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect, vi } from "vitest";
import { endpoints } from "../endpoints.ts";
import { problemSchema } from "../http/problem.ts";
import worker from "../index.ts";

export const ORIGIN = "https://tollens.example.org";
export const owner = env.TOLLENS_OWNER_TOKEN;

/** Every JSON reply in every test is held to what the OpenAPI document says of it. */
function checkReply(method, path, response, body) {
  const route = endpoints.find(
    (one) => one.method === method.toLowerCase() && new URLPattern({ pathname: one.path }).test(ORIGIN + path),
  );
  const schema = response.ok ? route?.reply : problemSchema;
  if (typeof schema === "object") expect(schema.safeParse(body).error, `${method} ${path}`).toBeUndefined();
}

/** Sends "METHOD /path" to the Worker, and waits for the work that it does after replying. */
export async function call(line, { token, body, headers, bindings }: Record<string, unknown> = {}) {
  const [method, path] = line.split(" ");
  const isRaw =
    typeof body !== "object" || [Uint8Array, URLSearchParams, ReadableStream].some((Raw) => body instanceof Raw);
  const request = new Request(ORIGIN + path, {
    method,
    headers: { ...(token && { Authorization: `Bearer ${token}` }), ...headers },
    body: isRaw ? body : JSON.stringify(body),
  });
  const context = createExecutionContext();
  const response = await worker.fetch(request, { ...env, ...bindings }, context);
  const text = new TextDecoder("utf-8", { fatal: false, ignoreBOM: true }).decode(await response.arrayBuffer());
  await waitOnExecutionContext(context);
  const json = response.headers.get("Content-Type")?.includes("json") ? JSON.parse(text) : undefined;
  if (json) checkReply(method, path, response, json);
  return { status: response.status, headers: response.headers, text, body: json };
}

export const asOwner = (line, body?) => call(line, { token: owner, body });

/** Bindings with which a request does more than fits the free plan. */
export const paid = { TOLLENS_PLAN: "paid" };

export async function ok(pending) {
  const { status, body, text } = await pending;
  expect(status, text).toBe(200);
  return body;
}

export async function refusal(pending) {
  const { status, body } = await pending;
  return `${status} ${body?.code}`;
}

export const onlyIf = {
  id: "only-if",
  prompt: "Translate: *The street is wet only if it rains.*",
  variables: { w: "the street is wet", r: "it rains" },
  reference: "w -> r",
};
export const both = { id: "both", prompt: "Both.", reference: "p & q", points: 2 };

/** The quiz "logic", worth 3 points unless its questions are replaced. */
export const quizWith = (settings = {}) => ({ id: "logic", title: "Logic", questions: [onlyIf, both], ...settings });

export const publish = (settings?) => ok(asOwner(`PUT /api/quizzes/${settings?.id ?? "logic"}`, quizWith(settings)));

export function learnerWith(token, quiz = "logic") {
  return {
    token,
    answer: (question, answer, key?) =>
      call(`POST /api/quizzes/${quiz}/questions/${question}/answers`, {
        token,
        body: { answer },
        headers: key && { "Idempotency-Key": key },
      }),
    progress: () => ok(call(`GET /api/quizzes/${quiz}/progress`, { token })),
  };
}

export async function join(name = "Ada", quiz = "logic") {
  const joined = await ok(call(`POST /api/quizzes/${quiz}/join`, { body: { name } }));
  return { ...joined, ...learnerWith(joined.token, quiz), path: `/api/quizzes/${quiz}/learners/${joined.id}` };
}

export const gradebook = async (token = owner) =>
  (await ok(call("GET /api/quizzes/logic/gradebook", { token }))).learners;

export const countOf = (table) => env.DB.prepare(`SELECT count(*) AS n FROM ${table}`).first("n");

export const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString();

/** Moves the Worker's clock on, and stops it there. */
export const wait = (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);

export const sweep = () => worker.scheduled(createScheduledController(), env);

/** Answers the Worker's outbound calls. */
export const receiveWith = (receiver) =>
  vi.mocked(fetch).mockImplementation(async (url, init) => receiver(new Request(url, init)));

/** Makes every write to a table fail, as a full database would, until the function returned is called. */
export async function breakWrites(table, when = "true") {
  const trigger = `CREATE TRIGGER broken BEFORE INSERT ON ${table} WHEN ${when} BEGIN SELECT RAISE(FAIL, 'full'); END`;
  await env.DB.prepare(trigger).run();
  return () => env.DB.prepare("DROP TRIGGER broken").run();
}

/** Bindings whose database counts its round trips and the rows that they read and write. */
export function metered() {
  const meter = { queries: 0, read: 0, written: 0, mostValues: 0 };
  function note(results) {
    meter.queries++;
    for (const { meta } of [results].flat()) {
      meter.read += meta.rows_read;
      meter.written += meta.rows_written;
    }
    return results;
  }
  const DB = {
    prepare: (text) => ({
      bind(...values) {
        meter.mostValues = Math.max(meter.mostValues, values.length);
        const statement = env.DB.prepare(text).bind(...values);
        return { statement, all: () => statement.all().then(note) };
      },
    }),
    batch: (wrapped) => env.DB.batch(wrapped.map(({ statement }) => statement)).then(note),
  };
  return { meter, bindings: { DB } };
}
