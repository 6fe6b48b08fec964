import * as z from "zod";
import { endpoint } from "../../access/endpoint.ts";
import { limitReached } from "../../db/errors.ts";
import { meterOf, type Use } from "../../db/meter.ts";
import { notFound } from "../../http/problem.ts";
import { quotaSpent } from "../../http/quota.ts";
import { loadCourse } from "../../records/courses/courses.ts";
import { listCourseRooms, listRooms, makeRoom, makeRoomInCourse, roomLimits } from "../../records/open-rooms.ts";
import { loadQuiz } from "../../records/quizzes.ts";
import { courseRoomSchema } from "../../records/shapes/room.ts";
import { dailyLimits, loadUpkeep, SWEEP_NOTED_MS, storeUse } from "../../records/upkeep.ts";
import { statusSchema } from "./schema.ts";

const FREE_BYTES = 500e6;

const momentOf = (time: number | null): string | null => (time === null ? null : new Date(time).toISOString());

function whySpent(error: unknown): string {
  const limit = limitReached(error);
  if (!limit) throw error;
  return quotaSpent(limit).message;
}

export const statusEndpoints = [
  endpoint({
    method: "get",
    path: "/api/status",
    who: "owner",
    summary: "The sweep, waiting deliveries, the database's size, the last backup and today's use of the free limits",
    reply: statusSchema,
    async handle({ db, now }) {
      // This write also shows whether the database takes any.
      const spent = await storeUse(db, now).then(() => null, whySpent);
      const [{ sweptAt, backedUpAt, waiting, failed, ...use }, rooms, courses] = await Promise.all([
        loadUpkeep(db, now),
        listRooms(db),
        listCourseRooms(db),
      ]);
      const share = (kind: keyof Use) => ({ used: use[kind], limit: dailyLimits[kind] });
      return {
        spent,
        sweep: {
          succeededAt: momentOf(sweptAt),
          isOverdue: now - (sweptAt ?? 0) > 3 * SWEEP_NOTED_MS,
        },
        deliveries: { waiting, failed },
        database: { used: meterOf(db).bytes, limit: FREE_BYTES },
        backedUpAt: momentOf(backedUpAt),
        today: { requests: share("requests"), rowsRead: share("rowsRead"), rowsWritten: share("rowsWritten") },
        openQuizzes: {
          used: rooms.reduce((sum, { bytes }) => sum + bytes, 0),
          limit: roomLimits.site.newcomers,
          quizzes: rooms.map(({ quiz, title, bytes }) => ({
            id: quiz,
            title,
            used: bytes,
            limit: roomLimits.quiz.newcomers,
          })),
        },
        courses,
      };
    },
  }),

  endpoint({
    method: "post",
    path: "/api/quizzes/:quiz/room",
    who: "owner",
    summary: "Make room in an open quiz, by counting what its joiners store from nothing again. All work stays",
    reply: z.object({ used: z.literal(0) }),
    async handle({ db, params }) {
      await makeRoom(db, (await loadQuiz(db, params.quiz)).quiz.id);
      return { used: 0 as const };
    },
  }),

  endpoint({
    method: "get",
    path: "/api/courses/:course/room",
    who: "instructor",
    summary: "How near a course is to its limits for those who join with the code",
    reply: courseRoomSchema,
    async handle({ db, params }) {
      const [room] = await listCourseRooms(db, params.course);
      if (!room) throw notFound("course");
      return { joins: room.joins, bytes: room.bytes };
    },
  }),

  endpoint({
    method: "post",
    path: "/api/courses/:course/room",
    who: "instructor",
    summary: "Make room in a course, by counting those who join with the code from nothing again. All work stays",
    reply: z.object({ used: z.literal(0) }),
    async handle(call) {
      await makeRoomInCourse(call.db, (await loadCourse(call.db, call.params.course)).id, call);
      return { used: 0 as const };
    },
  }),
];
