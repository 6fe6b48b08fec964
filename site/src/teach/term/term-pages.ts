import type { TermGradebook } from "../../../../worker/api.ts";
import { allPages, type Client } from "../client.ts";
import type { OpenCourse } from "../current-course.ts";

export const termPages = (api: Client, course: OpenCourse): Promise<TermGradebook[]> =>
  allPages(api, `${course.path}/gradebook`, {});
