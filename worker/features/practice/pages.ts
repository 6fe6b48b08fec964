// The built site has the answers of what was practice when it was built. These files are served only while it still is.
import { canonicalJson } from "../../../shared/quiz/edits/compare.ts";
import type { Quiz } from "../../../shared/quiz/schema.ts";
import type { Env } from "../../env.ts";
import { builtFile } from "../../http/built-file.ts";
import { logError } from "../../http/log.ts";
import { Problem } from "../../http/problem.ts";
import { addressOf, limitRate } from "../../http/rate.ts";
import { findQuiz, findQuizzes } from "../../records/quizzes.ts";
import { asStored } from "../../records/versions.ts";
import { isPractised } from "./routes.ts";

const EXAMPLES = "/examples.json";
/** With `EXAMPLES`, these are in `run_worker_first` in wrangler.toml. */
const FOLDERS = /^\/(practice|worksheet|embed)\//;
const PAGE = /^\/(\w+)\/(\w[\w.-]*)(?:\/|\/index\.html)?$/;
/** Asks the API for the quiz in its address, and shows that or why it cannot. */
const SHELL = "/published/";

let built: Quiz[] | undefined;

async function builtQuizzes(env: Env, origin: string): Promise<Quiz[]> {
  built ??= await (await builtFile(env, origin + EXAMPLES)).json<Quiz[]>();
  return built;
}

/** Written out once for each version, and not for each visit. */
const contents = new WeakMap<Quiz, string>();

function contentOf(quiz: Quiz): string {
  const content = contents.get(quiz) ?? canonicalJson(asStored(quiz));
  contents.set(quiz, content);
  return content;
}

async function examples(env: Env, origin: string): Promise<Response> {
  const quizzes = await builtQuizzes(env, origin);
  const ids = quizzes.map(({ id }) => id);
  const published = [...(await findQuizzes(env.DB, ids)).values()];
  const withdrawn = new Set(published.filter((one) => !isPractised(one)).map(({ quiz }) => quiz.id));
  return Response.json(quizzes.filter(({ id }) => !withdrawn.has(id)));
}

async function page(env: Env, { origin, pathname }: URL): Promise<Response> {
  const [, folder, id] = PAGE.exec(pathname) ?? [];
  if (id === undefined) return builtFile(env, origin + SHELL, 404);
  const [published, quizzes] = await Promise.all([findQuiz(env.DB, id), builtQuizzes(env, origin)]);
  if (published && !isPractised(published)) return builtFile(env, origin + SHELL, 404);
  const asBuilt = quizzes.find((quiz) => quiz.id === id);
  // One that was never published has not been withdrawn either, so links to it go on working.
  if (asBuilt && (!published || contentOf(published.quiz) === contentOf(asBuilt)))
    return builtFile(env, `${origin}/${folder}/${id}/`);
  return builtFile(env, origin + SHELL, published ? 200 : 404);
}

/** Any address outside the API. */
export async function sitePage(request: Request, env: Env): Promise<Response> {
  const url = new URL(request.url);
  if (url.pathname !== EXAMPLES && !FOLDERS.test(url.pathname)) return builtFile(env, request.url);
  try {
    await limitRate(env.ANONYMOUS_RATE, addressOf(request));
    return await (url.pathname === EXAMPLES ? examples(env, url.origin) : page(env, url));
  } catch (error) {
    if (!(error instanceof Problem)) logError("failure", error);
    return builtFile(env, url.origin + SHELL, error instanceof Problem ? error.status : 503);
  }
}
