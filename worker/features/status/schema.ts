import * as z from "zod";
import { courseRoomSchema, gaugeSchema as share } from "../../records/shapes/room.ts";

export const statusSchema = z
  .object({
    spent: z.string().nullable().describe("Why the database takes no writes, if a quota is the reason"),
    sweep: z.object({
      succeededAt: z.string().nullable().describe("Noted every five minutes"),
      isOverdue: z.boolean(),
    }),
    deliveries: z
      .object({ waiting: z.int().describe("Due, or to be tried again"), failed: z.int().describe("Given up") })
      .describe("Each is counted up to 1,000"),
    database: share.describe("In bytes, against the free plan's limit"),
    backedUpAt: z.string().nullable(),
    today: z
      .object({ requests: share, rowsRead: share, rowsWritten: share })
      .describe("Since midnight UTC, against the free plan's limits. The true figures are somewhat higher"),
    openQuizzes: share
      .extend({ quizzes: z.array(share.extend({ id: z.string(), title: z.string() })) })
      .describe("The bytes set aside for those who joined by name. At the limit nobody more can join"),
    courses: z
      .array(z.object({ id: z.string(), title: z.string(), ...courseRoomSchema.shape }))
      .describe("Those that students have joined with a code, the fullest first"),
  })
  .meta({ id: "Status" });

export type Status = z.output<typeof statusSchema>;
