import * as z from "zod";
import { utf8Length } from "../../../shared/quiz/encodings/decode.ts";
import { quizLimits } from "../../../shared/quiz/limits.ts";
import { faultAt, readQuiz } from "../../../shared/quiz/read.ts";
import { quizFileSchema } from "../../../shared/quiz/schema.ts";
import { awaitsStart, datesOf, usualTerms } from "../../../shared/quiz/scoring/rules.ts";
import { isDealt } from "../../../shared/quiz/variants/variants.ts";
import { summaryOf, viewOf } from "../../../shared/quiz/view.ts";
import { endpoint } from "../../access/endpoint.ts";
import { deliver } from "../../delivery/deliver.ts";
import { isOnFreePlan } from "../../env.ts";
import { notFound, Problem } from "../../http/problem.ts";
import { termsOfClass } from "../../records/courses/course-quizzes.ts";
import { enrolledOnly, loadOwn } from "../../records/learners.ts";
import {
  allQuizzes,
  findListed,
  findQuiz,
  loadQuiz,
  loadSource,
  openQuizzes,
  setArchived,
  sharedQuizzes,
  stateOf,
} from "../../records/quizzes.ts";
import { listedQuizSchema, listedVersionSchema } from "../../records/shapes/quiz.ts";
import { listVersions, loadFile } from "../../records/version-files.ts";
import { previewPublishing, publish } from "../../records/versions.ts";
import { consequencesOf } from "./consequences.ts";
import { expectationsIn, ifMatchSchema, versionSchema } from "./expected-version.ts";
import { openingOf } from "./opening.ts";
import { keepingAnswered } from "./retire.ts";
import { publicationSchema, quizViewSchema, sourceSchema } from "./schema.ts";

/** Checking more questions than this leaves a free request no time to send scores, which the next sweep then does. */
const SHORT_QUIZ = 5;

export const quizEndpoints = [
  endpoint({
    method: "get",
    path: "/api/quizzes",
    who: "anyone",
    summary: "List the open quizzes and the caller's own. Staff get their courses', and the owner all",
    reply: z.object({ quizzes: z.array(listedQuizSchema) }),
    async handle({ db, caller }) {
      if (caller.role === "staff")
        return {
          quizzes: await sharedQuizzes(
            db,
            caller.posts.map(({ course }) => course),
          ),
        };
      const own = "quiz" in caller ? caller.quiz : undefined;
      return { quizzes: await (caller.role === "owner" ? allQuizzes(db) : openQuizzes(db, own)) };
    },
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz",
    who: "anyone",
    summary: "Get the student's view. An enrolled quiz needs a token",
    reply: quizViewSchema,
    async handle({ db, params, caller, now }) {
      const published = await loadQuiz(db, params.quiz);
      const { quiz, version, archived } = published;
      if (caller.role === "nobody" && archived) throw notFound("quiz");
      if (caller.role === "nobody" && quiz.access === "enrolled") throw enrolledOnly(401);
      const isLearner = caller.role === "learner" || caller.role === "student";
      const ofClass =
        caller.role === "staff" || caller.role === "owner" ? await termsOfClass(db, caller, quiz.id) : undefined;
      const own = isLearner ? await loadOwn(db, published, { ...caller, quiz: quiz.id }) : undefined;
      const terms = own ?? ofClass ?? usualTerms;
      const state = stateOf(published, terms, now);
      // A stranger would be shown somebody's variant.
      const isKeptBack = caller.role === "nobody" && isDealt(quiz) && !quiz.practice;
      const isEarly = state === "upcoming" && (caller.role === "nobody" || isLearner);
      const isUnstarted = (caller.role === "nobody" || isLearner) && awaitsStart(quiz, terms);
      const view = isEarly
        ? { ...summaryOf(quiz), questions: [] }
        : { ...viewOf(quiz, own), ...((isKeptBack || isUnstarted) && { questions: [] }) };
      return { ...view, ...(terms.course && datesOf(quiz, terms)), version, state };
    },
  }),

  endpoint({
    method: "put",
    path: "/api/quizzes/:quiz",
    who: "author",
    summary: "Publish a quiz. A 422 has every fault in `faults`",
    raw: { type: "application/json", schema: quizFileSchema, large: true },
    query: z.object({
      version: versionSchema,
      preview: z.enum(["true", "false"]).optional().describe("Gives the same reply, and publishes nothing"),
    }),
    headers: ifMatchSchema,
    reply: publicationSchema,
    async handle({ env, db, params, caller, query, request, origin, now, later }) {
      const expected = expectationsIn(request.headers, query.version);
      const file = await request.bytes();
      const before = await findQuiz(db, params.quiz);
      const { quiz: written, text, faults } = readQuiz(file, before?.quiz);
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
    },
  }),

  endpoint({
    method: "patch",
    path: "/api/quizzes/:quiz",
    who: "author",
    summary: "Archive a quiz, or bring it back. An archived quiz is unlisted and takes no answers",
    body: z.strictObject({ archived: z.boolean() }),
    reply: listedQuizSchema,
    async handle({ db, params, body }) {
      await setArchived(db, params.quiz, body.archived);
      const quiz = await findListed(db, params.quiz);
      if (!quiz) throw notFound("quiz");
      return quiz;
    },
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/source",
    who: "reader",
    summary: "Get the quiz's file, references included",
    reply: sourceSchema,
    async handle({ db, params, caller }) {
      const source = await loadSource(db, params.quiz, caller);
      return Response.json(source, { headers: { ETag: `"${source.version}"` } });
    },
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/versions",
    who: "reader",
    summary: "List the quiz's versions, newest first",
    reply: z.object({ versions: z.array(listedVersionSchema) }),
    async handle({ db, params }) {
      const versions = await listVersions(db, params.quiz);
      if (versions.length === 0) throw notFound("quiz");
      return { versions };
    },
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/versions/:version",
    who: "reader",
    summary: "Get one version's file. Publishing it brings that version back, as a new one",
    reply: sourceSchema.pick({ version: true, text: true }),
    async handle({ db, params }) {
      const version = /^\d{1,9}$/.test(params.version) ? Number(params.version) : 0;
      return { version, text: await loadFile(db, params.quiz, version) };
    },
  }),
];
