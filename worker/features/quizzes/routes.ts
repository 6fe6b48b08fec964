import * as z from "zod";
import { awaitsStart, datesOf, usualTerms } from "../../../shared/quiz/scoring/rules.ts";
import { isDealt } from "../../../shared/quiz/variants/variants.ts";
import { summaryOf, viewOf } from "../../../shared/quiz/view.ts";
import { endpoint } from "../../access/endpoint.ts";
import { notFound } from "../../http/problem.ts";
import { termsOfClass } from "../../records/courses/course-quizzes.ts";
import { enrolledOnly, loadOwn } from "../../records/learners.ts";
import {
  allQuizzes,
  findListed,
  loadQuiz,
  loadSource,
  openQuizzes,
  setArchived,
  sharedQuizzes,
  stateOf,
} from "../../records/quizzes.ts";
import { listedQuizSchema, listedVersionSchema } from "../../records/shapes/quiz.ts";
import { listVersions, loadFile } from "../../records/version-files.ts";
import { publishingEndpoints } from "./publishing.ts";
import { quizViewSchema, sourceSchema } from "./schema.ts";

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

  ...publishingEndpoints,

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
