import * as z from "zod";
import { rosterFields } from "../../../shared/quiz/sheets/roster/headings.ts";
import { learnerFields, linkSchema } from "../../records/shapes/learner.ts";
import { studentSchema } from "../../records/shapes/student.ts";

export const rosterSchema = z.object({ learners: z.array(z.object({ ...learnerFields, ...linkSchema.shape })) });

const column = (holds: string) =>
  z.string().max(200).optional().describe(`The column of ${holds}: its heading, its number from 1, or \`none\``);

const learnerIds = (meaning: string) =>
  z
    .string()
    .regex(/^(\d{1,15}(,\d{1,15})*)?$/, "Give learners' ids, separated by commas")
    .optional()
    .describe(`Learners in \`conflicts\` whose row is ${meaning}, separated by commas`);

export const rosterQuerySchema = z.object({
  preview: z.enum(["true", "false"]).optional().describe("Say what the upload would do, and save nothing"),
  links: z.enum(["true", "false"]).optional().describe("With `false` the reply lists nobody, which takes less time"),
  id: column("student ids"),
  name: column("whole names"),
  first: column("first names"),
  last: column("surnames"),
  email: column("addresses"),
  encoding: z.string().max(40).optional().describe("Of a CSV file, such as `windows-1250`, `gbk` or `shift_jis`"),
  sheet: z.string().max(200).optional().describe("The name of a workbook's sheet"),
  same: learnerIds("the same person"),
  different: learnerIds("somebody else"),
});

const person = { externalId: z.string(), name: z.string(), email: z.string().nullable() };

export const rosterUploadSchema = z.object({
  ...rosterSchema.shape,
  added: z.int(),
  kept: z.int().describe("Rows of the file that were already enrolled"),
  absent: z.array(z.int()).describe("Enrolled learners who are not in this file. Their links still work"),
  warnings: z.array(z.string()),
  saved: z.boolean().describe("False for a preview, whose `learners` are those enrolled so far"),
  columns: z.array(
    z.object({
      number: z.int().describe("From 1"),
      heading: z.string(),
      sample: z.string(),
      takenAs: z.array(z.enum([...rosterFields, "row-number"])).describe("Empty if it is not used"),
    }),
  ),
  encoding: z.string().nullable().describe("`unicode` for UTF-8, UTF-16 and UTF-32, and null for a workbook"),
  sample: z
    .array(z.object({ ...person, section: z.string().nullish() }))
    .describe("The file's first students, as read"),
  conflicts: z
    .array(
      z.object({ row: z.int(), ...person, learner: z.object({ id: z.int(), name: z.string(), email: person.email }) }),
    )
    .describe("Rows with the id of a learner whom they do not resemble. Only a preview has any: an upload is refused"),
});

export const courseRosterQuerySchema = rosterQuerySchema.extend({ section: column("sections") });

export const courseUploadSchema = rosterUploadSchema
  .omit({ learners: true })
  .extend({ students: z.array(studentSchema), moved: z.int().describe("To another section") });

export const courseRosterSchema = z.object({
  code: z.string().nullable().describe("What students join with. Null is closed"),
  students: z.array(studentSchema),
  next: z.string().nullable(),
});

const gathered = z.object({ learner: z.int(), name: z.string() });

export const gatheredSchema = z.object({
  saved: z.boolean(),
  matched: z.array(gathered.extend({ student: z.object({ id: z.int(), name: z.string() }) })),
  added: z.array(gathered).describe("Learners who become new students"),
  changes: z.array(gathered.extend({ from: z.number(), to: z.number() })).describe("Marks that differ in the course"),
});

export type CourseRoster = z.output<typeof courseRosterSchema>;
export type Gathered = z.output<typeof gatheredSchema>;
