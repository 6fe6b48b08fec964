import * as z from "zod";
import { variedSchema } from "../../../shared/quiz/schema.ts";
import { quizStates } from "../../../shared/quiz/scoring/rules.ts";
import { questionViewSchema } from "../../records/shapes/question.ts";
import { lateSchema, summaryFields } from "../../records/shapes/quiz.ts";

export const quizViewSchema = z
  .object({
    ...summaryFields,
    state: z.enum(quizStates),
    descriptionHtml: z.string().optional(),
    late: lateSchema.optional(),
    questions: z
      .array(questionViewSchema)
      .describe("Empty until the quiz opens, and in a timed one until the learner starts"),
  })
  .meta({ id: "QuizView" });

const faultSchema = z
  .object({
    severity: z.enum(["error", "warning"]),
    code: z.string(),
    message: z.string(),
    mend: z.string(),
    path: z.array(z.union([z.string(), z.int()])),
    line: z.int(),
    column: z.int(),
    from: z.int(),
    to: z.int(),
  })
  .meta({ id: "Fault" });

export const checkedFileSchema = z.object({
  checker: z.string().describe("The version of Tollens that found no error in the file"),
  text: z.string().describe("The file"),
  generated: z
    .record(z.string(), variedSchema.shape.variants)
    .describe("The variants of each question that has `generate`"),
});

const stale = z.boolean().describe("Some answers may have been graded by an earlier key");

export const publicationSchema = z.object({
  id: z.string(),
  version: z.int(),
  changed: z.boolean(),
  url: z.string(),
  needsRegrade: stale,
  warnings: z.array(faultSchema).describe("Those of the file, then what this version does at once to learners"),
});

export const sourceSchema = z.object({
  version: z.int(),
  text: z.string().describe("The file as it was published, comments included"),
  needsRegrade: stale,
});
