import { InvalidArgumentError } from "commander";
import type { OwnerApi } from "../shared/lti-key.ts";
import type { NamedCourse } from "../shared/quiz/check/course.ts";
import { publishingRequest } from "../shared/quiz/checked.ts";
import type { Quiz } from "../shared/quiz/schema.ts";
import type { ListedQuiz, Publication } from "../worker/api.ts";

/** A running Tollens, and its owner's token or an instructor's. */
export interface Deployment {
  url: string;
  token: string;
}

/** Reads a --url option. */
export function siteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isLocal = url?.protocol === "http:" && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (url && (url.protocol === "https:" || isLocal)) return url.origin;
  throw new InvalidArgumentError("Give an https:// address. Only this machine is safe to reach by http://.");
}

export class Refusal extends Error {
  readonly status: number;
  readonly code?: string;

  constructor(status: number, message: string, code?: string) {
    super(message);
    this.code = code;
    this.status = status;
  }
}

export async function ask<Reply>(
  { url, token }: Deployment,
  method: string,
  path: string,
  body?: string,
): Promise<Reply> {
  const response = await fetch(new URL(path, url), {
    method,
    headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
    body,
    redirect: "manual",
    signal: AbortSignal.timeout(60_000),
  }).catch(() => Promise.reject(new Error(`${url} cannot be reached. Is Tollens running there?`)));
  const reply = (await response.json().catch(() => undefined)) as
    | (Reply & { detail?: string; code?: string })
    | undefined;
  if (response.ok && reply) return reply;
  if (response.status === 401) throw new Refusal(401, `${url} does not know that token.`);
  throw new Refusal(
    response.status,
    reply?.detail ?? `${url} answered ${response.status}, and not as Tollens does.`,
    reply?.code,
  );
}

/** `text` is the file that was read as `quiz`. */
export async function publish(deployment: Deployment, quiz: Quiz, text: string, course?: string): Promise<Publication> {
  const put = (ending: string, body: string): Promise<Publication> =>
    ask(
      deployment,
      "PUT",
      `/api/quizzes/${quiz.id}${ending}${course ? `?${new URLSearchParams({ course })}` : ""}`,
      body,
    );
  const { ending, body } = publishingRequest(quiz, text);
  // Version 1.0 takes only the file itself.
  return put(ending, body).catch((error) =>
    error instanceof Refusal && error.status === 404 ? put("", text) : Promise.reject(error),
  );
}

export const publishCourse = (deployment: Deployment, course: NamedCourse): Promise<unknown> =>
  ask(deployment, "PUT", `/api/courses/${course.id}`, JSON.stringify(course));

/** Of the quizzes that the token can see. */
export async function publishedIds(deployment: Deployment): Promise<string[]> {
  const { quizzes } = await ask<{ quizzes: ListedQuiz[] }>(deployment, "GET", "/api/quizzes");
  return quizzes.map(({ id }) => id);
}

export const apiOf = (deployment: Deployment): OwnerApi => ({
  get: (path) => ask(deployment, "GET", path),
  call: (method, path, body) => ask(deployment, method, path, JSON.stringify(body)),
});
