import * as z from "zod";
import type { Question, Quiz } from "../../../shared/quiz/schema.ts";
import { datesOf } from "../../../shared/quiz/scoring/rules.ts";
import { maximumOf } from "../../../shared/quiz/scoring/score.ts";
import { quizSheet } from "../../../shared/quiz/sheets/gradebook/quiz-sheet.ts";
import { findVariant } from "../../../shared/quiz/variants/variants.ts";
import { viewOfQuestion } from "../../../shared/quiz/view.ts";
import type { Instructor } from "../../access/caller.ts";
import { endpoint } from "../../access/endpoint.ts";
import { sheetEndpoints } from "../../access/sheet-endpoints.ts";
import { every } from "../../db/sql.ts";
import { pagingFields } from "../../http/paging.ts";
import { notFound } from "../../http/problem.ts";
import { isNotFree, listAttempts } from "../../records/attempt-pages.ts";
import { clockOf } from "../../records/clocks.ts";
import { gradebookRow, gradebookRowsOf } from "../../records/gradebook-rows.ts";
import { turnoutOf } from "../../records/known-scores.ts";
import { isLearner, listLearners, nextOf } from "../../records/learners.ts";
import { listOverrides } from "../../records/overrides.ts";
import { loadQuiz, type Published, questionOf } from "../../records/quizzes.ts";
import { questionViewSchema } from "../../records/shapes/question.ts";
import { statisticsSchema, turnoutSchema } from "../../records/shapes/statistics.ts";
import { statisticsOf } from "../../records/statistics.ts";
import { visibleTo } from "../../records/visibility.ts";
import { loadWork, pageSize } from "../../records/work.ts";
import { keyOf } from "./key.ts";
import { ownVariants } from "./own-variants.ts";
import { attemptsSchema, type Gradebook, gradebookSchema, historySchema, keySchema } from "./schema.ts";

async function gradebookPage(
  db: D1Database,
  { quiz }: Published,
  caller: Instructor,
  cursor: string,
  most = Infinity,
): Promise<Gradebook> {
  const limit = Math.min(most, pageSize(quiz));
  const from = Number.parseInt(cursor || "0", 10);
  const listed = await listLearners(db, nextOf(visibleTo(caller, quiz.id), from, limit + 1));
  const learners = await gradebookRowsOf(db, quiz, listed.slice(0, limit));
  return { learners, maximum: maximumOf(quiz), next: listed.length > limit ? String(listed[limit - 1]?.id) : null };
}

const variantQuery = z.object({ variant: z.string().max(64).default("") });

async function loadVariant(
  db: D1Database,
  names: { quiz: string; question: string },
  variant: string,
): Promise<[Quiz, Question]> {
  const published = await loadQuiz(db, names.quiz);
  const question = findVariant(questionOf(published, names.question), variant);
  if (!question) throw notFound("variant");
  return [published.quiz, question];
}

export const gradebookEndpoints = [
  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/gradebook",
    who: "staff",
    summary: "List the learners with their scores",
    query: z.object(pagingFields),
    reply: gradebookSchema,
    handle: async ({ db, params, caller, query }) =>
      gradebookPage(db, await loadQuiz(db, params.quiz), caller, query.cursor, query.limit),
  }),

  ...sheetEndpoints({
    path: "/api/quizzes/:quiz/gradebook",
    who: "staff",
    summary: "The whole gradebook, for a spreadsheet",
    async sheet({ db, params, caller }) {
      const published = await loadQuiz(db, params.quiz);
      const ids = published.quiz.questions.map(({ id }) => id);
      const pages: Gradebook[] = [];
      for (let cursor: string | null = ""; cursor !== null; ) {
        const page = await gradebookPage(db, published, caller, cursor);
        pages.push(page);
        cursor = page.next;
      }
      return { name: `${params.quiz}-gradebook`, rows: quizSheet(ids, pages) };
    },
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/attempts",
    who: "staff",
    summary: "List the attempts, by learner and then by time",
    query: z.object({
      ...pagingFields,
      learner: z.coerce.number().int().optional(),
      free: z.enum(["true", "false"]).optional().describe("Also list the unreadable and undecided answers"),
    }),
    reply: attemptsSchema,
    async handle({ db, params, caller, query }) {
      await loadQuiz(db, params.quiz);
      const one = query.learner === undefined ? undefined : isLearner(query.learner);
      const where = every(visibleTo(caller, params.quiz), one, query.free === "true" ? undefined : isNotFree);
      return listAttempts(db, where, query.cursor, query.limit);
    },
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/learners/:learner",
    who: "staff",
    summary: "Get one learner's scores, terms and overrides",
    reply: historySchema,
    async handle({ db, params, caller, now }) {
      const published = await loadQuiz(db, params.quiz);
      const { quiz } = published;
      const [work] = await loadWork(db, every(isLearner(params.learner), visibleTo(caller, quiz.id)));
      if (!work) throw notFound("learner");
      const overrides = await listOverrides(db, work.terms.id);
      const dates = work.terms.course ? datesOf(quiz, work.terms) : undefined;
      const variants = await ownVariants(db, quiz, work.terms);
      const clock = quiz.minutes ? clockOf(published, work.terms, now) : undefined;
      return { ...gradebookRow(quiz, work), overrides, variants, dates, clock, lateRule: work.lateRule ?? null };
    },
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/questions/:question",
    who: "staff",
    summary: "Get a question, or one variant of it, as a learner sees it",
    query: variantQuery,
    reply: questionViewSchema,
    handle: async ({ db, params, query }) => viewOfQuestion(...(await loadVariant(db, params, query.variant))),
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/questions/:question/key",
    who: "reader",
    summary: "Get the right answers to a question, or to one variant of it",
    query: variantQuery,
    reply: keySchema,
    handle: async ({ db, params, query }) => keyOf(...(await loadVariant(db, params, query.variant))),
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/turnout",
    who: "staff",
    summary: "How many learners have started, and their mean score",
    reply: turnoutSchema,
    handle: async ({ db, params, caller }) =>
      turnoutOf(db, await loadQuiz(db, params.quiz), visibleTo(caller, params.quiz)),
  }),

  endpoint({
    method: "get",
    path: "/api/quizzes/:quiz/statistics",
    who: "staff",
    summary: "For each question: success rate, attempts needed, and the commonest mistakes and wrong answers",
    reply: statisticsSchema,
    handle: async ({ db, params, caller }) =>
      statisticsOf(db, (await loadQuiz(db, params.quiz)).quiz, visibleTo(caller, params.quiz)),
  }),
];
