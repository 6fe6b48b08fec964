import * as z from "zod";
import { checkerVersion } from "../../../shared/quiz/checked.ts";
import { utf8Length } from "../../../shared/quiz/encodings/decode.ts";
import { quizLimits } from "../../../shared/quiz/limits.ts";
import { faultAt, type ReadQuiz, readCheckedQuiz, readQuiz } from "../../../shared/quiz/read.ts";
import { type Quiz, quizFileSchema } from "../../../shared/quiz/schema.ts";
import type { Instructor } from "../../access/caller.ts";
import { endpoint } from "../../access/endpoint.ts";
import { deliver } from "../../delivery/deliver.ts";
import { isOnFreePlan } from "../../env.ts";
import { parseJson } from "../../http/json.ts";
import { Problem, validated } from "../../http/problem.ts";
import type { Call } from "../../http/route.ts";
import { findQuiz } from "../../records/quizzes.ts";
import { previewPublishing, publish } from "../../records/versions.ts";
import { consequencesOf } from "./consequences.ts";
import { expectationsIn, ifMatchSchema, versionSchema } from "./expected-version.ts";
import { openingOf } from "./opening.ts";
import { keepingAnswered } from "./retire.ts";
import { checkedFileSchema, publicationSchema } from "./schema.ts";

/** Checking more questions than this leaves a free request no time to send scores, which the next sweep then does. */
const SHORT_QUIZ = 5;

const querySchema = z.object({
  version: versionSchema,
  preview: z.enum(["true", "false"]).optional().describe("Gives the same reply, and publishes nothing"),
});

/** `read` is given the version that is to be replaced. */
async function publishFile(
  call: Call<":quiz", Instructor, unknown, z.output<typeof querySchema>>,
  read: (published: Quiz | undefined) => ReadQuiz,
): Promise<z.output<typeof publicationSchema>> {
  const { env, db, params, caller, query, request, origin, now, later } = call;
  const expected = expectationsIn(request.headers, query.version);
  const before = await findQuiz(db, params.quiz);
  const { quiz: written, text, faults } = read(before?.quiz);
  if (!written) {
    const errors = faults.filter(({ severity }) => severity === "error");
    const detail = `The quiz has ${errors.length === 1 ? "a fault" : `${errors.length} faults`}. ${errors[0]?.message}`;
    throw new Problem(422, "faulty-quiz", detail, { faults });
  }
  if (written.id !== params.quiz)
    throw new Problem(422, "wrong-id", `The quiz's id is "${written.id}", and the address has another.`);
  // A file in an older encoding grows, up to threefold, when it is stored as UTF-8.
  if (utf8Length(text) > quizLimits.bytes)
    throw new Problem(413, "too-large", "A quiz can be at most 1 MB, once it is in UTF-8.");
  const { quiz, findings: retirements } = await keepingAnswered(db, before?.quiz, written);
  const consequences = before ? await consequencesOf(db, before.quiz, quiz, { caller, now }) : [];
  if (before) consequences.push(...(await openingOf(db, before.quiz, quiz)));
  const warnings = [...faults, ...[...retirements, ...consequences].map((finding) => faultAt(text, finding))];
  const creator = caller.role === "staff" ? caller.posts.find((post) => post.quiz === "create") : undefined;
  // Somebody else may have taken the id since the caller was admitted.
  if (creator) expected.push([0]);
  const course = caller.role === "owner" && !before ? caller.course : creator?.course;
  const draft = { quiz, source: text, caller, before, expected, course };
  const isPreview = query.preview === "true";
  const result = await (isPreview ? previewPublishing(db, draft) : publish(db, draft, now));
  const hasTime = !isOnFreePlan(env) || quiz.questions.length <= SHORT_QUIZ;
  if (result.changed && !isPreview && hasTime) later(deliver(env));
  return { id: quiz.id, ...result, url: `${origin}/quiz/${quiz.id}`, warnings };
}

const common = {
  method: "put",
  who: "author",
  query: querySchema,
  headers: ifMatchSchema,
  reply: publicationSchema,
} as const;

export const publishingEndpoints = [
  endpoint({
    ...common,
    path: "/api/quizzes/:quiz",
    summary: "Publish a quiz. A 422 has every fault in `faults`",
    raw: { type: "application/json", schema: quizFileSchema, large: true },
    async handle(call) {
      const file = await call.request.bytes();
      return publishFile(call, (published) => readQuiz(file, published));
    },
  }),

  endpoint({
    ...common,
    path: "/api/quizzes/:quiz/checked",
    summary:
      "Publish a quiz that /teach or the command has checked. On the free plan its formulas are not checked again",
    raw: { type: "application/json", schema: checkedFileSchema, large: true },
    async handle(call) {
      const { checker, text, generated } = validated(checkedFileSchema, parseJson(await call.request.text()));
      const isTrusted = isOnFreePlan(call.env) && checker === checkerVersion;
      return publishFile(call, (published) =>
        isTrusted ? readCheckedQuiz(text, generated, published) : readQuiz(text, published),
      );
    },
  }),
];
