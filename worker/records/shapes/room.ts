import * as z from "zod";

export const gaugeSchema = z.object({ used: z.number(), limit: z.number() });

export const courseRoomSchema = z
  .object({ joins: gaugeSchema, bytes: gaugeSchema })
  .describe("How many joined with the code, and the space set aside for them. At either limit nobody more can join")
  .meta({ id: "CourseRoom" });

export type CourseRoom = z.output<typeof courseRoomSchema>;
