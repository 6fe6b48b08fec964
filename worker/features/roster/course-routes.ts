import * as z from "zod";
import type { Instructor } from "../../access/caller.ts";
import { endpoint } from "../../access/endpoint.ts";
import { sheetEndpoints } from "../../access/sheet-endpoints.ts";
import { pagingFields } from "../../http/paging.ts";
import type { Call } from "../../http/route.ts";
import { loadCourse } from "../../records/courses/courses.ts";
import { listStudents, saveCourseRoster, shownStudent } from "../../records/courses/students.ts";
import type { ShownStudent } from "../../records/shapes/student.ts";
import { visibleStudents } from "../../records/visibility.ts";
import { isVouchedFor } from "./match.ts";
import { reviewUpload } from "./review.ts";
import { courseRosterQuerySchema, courseRosterSchema, courseUploadSchema } from "./schema.ts";

async function withLinks(
  { env, db, origin, caller }: Call<":course", Instructor>,
  after?: number,
  limit?: number,
): Promise<ShownStudent[]> {
  const students = await listStudents(db, visibleStudents(caller), after, limit);
  return Promise.all(students.map((student) => shownStudent(env, origin, student)));
}

export const courseRosterEndpoints = [
  endpoint({
    method: "post",
    path: "/api/courses/:course/roster",
    who: "instructor",
    summary: "Enrol the students in a CSV or .xlsx file. Those already enrolled keep their work and links",
    raw: { type: "text/csv", large: true },
    query: courseRosterQuerySchema,
    reply: courseUploadSchema,
    async handle(call) {
      const { db, params, caller, request, query } = call;
      const { id } = await loadCourse(db, params.course);
      const enrolled = (await listStudents(db, visibleStudents(caller))).filter(isVouchedFor);
      const { plan, report } = reviewUpload(await request.bytes(), { ...query, hasSections: true }, enrolled);
      if (report.saved) await saveCourseRoster(db, id, plan, call);
      const students = query.links === "false" ? [] : await withLinks(call);
      return { students, ...report, moved: plan.moved.length };
    },
  }),

  endpoint({
    method: "get",
    path: "/api/courses/:course/roster",
    who: "instructor",
    summary: "List a course's students with their personal links, and its code",
    query: z.object(pagingFields),
    reply: courseRosterSchema,
    async handle(call) {
      const { code } = await loadCourse(call.db, call.params.course);
      const { cursor, limit } = call.query;
      const found = await withLinks(call, Number.parseInt(cursor, 10) || 0, limit + 1);
      const students = found.slice(0, limit);
      return { code, students, next: found.length > limit ? String(students.at(-1)?.id) : null };
    },
  }),

  ...sheetEndpoints({
    path: "/api/courses/:course/roster",
    who: "instructor",
    summary: "The course's personal links, for a mail merge",
    async sheet(call) {
      const { id } = await loadCourse(call.db, call.params.course);
      const rows = (await withLinks(call)).map((one) => [one.name, one.externalId, one.email, one.section, one.link]);
      return { name: `${id}-links`, rows: [["Name", "Student ID", "Email", "Section", "Link"], ...rows] };
    },
  }),
];
