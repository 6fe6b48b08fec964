import type { Examples, ListedCourse, ListedQuiz } from "../../../../worker/api.ts";
import type { Client } from "../client.ts";
import { sendQuiz } from "../send-quiz.ts";

/** A course with its quizzes, or the quizzes that are in no course. */
export interface Offer {
  title: string;
  course?: Examples["courses"][number];
  quizzes: Examples["quizzes"];
}

export function offersOf({ courses, quizzes }: Examples): Offer[] {
  const single = quizzes.filter(({ id }) => !courses.some((course) => course.quizzes.includes(id)));
  return [
    ...courses.map((course) => ({
      title: course.title,
      course,
      quizzes: course.quizzes.flatMap((id) => quizzes.filter((quiz) => quiz.id === id)),
    })),
    ...(single.length > 0 ? [{ title: "Single quizzes", quizzes: single }] : []),
  ];
}

/** The API's addresses of the quizzes and courses that the site has. */
export async function loadTaken(api: Client): Promise<Set<string>> {
  const [{ quizzes }, { courses }] = await Promise.all([
    api.get<{ quizzes: ListedQuiz[] }>("/api/quizzes"),
    api.get<{ courses: ListedCourse[] }>("/api/courses"),
  ]);
  return new Set([...quizzes.map(({ id }) => `/api/quizzes/${id}`), ...courses.map(({ id }) => `/api/courses/${id}`)]);
}

/** What of it the site lacks. */
const missingOf = ({ course, quizzes }: Offer, taken: Set<string>): Omit<Offer, "title"> => ({
  quizzes: quizzes.filter(({ id }) => !taken.has(`/api/quizzes/${id}`)),
  course: course && !taken.has(`/api/courses/${course.id}`) ? course : undefined,
});

export function isMissing(offer: Offer, taken: Set<string>): boolean {
  const { quizzes, course } = missingOf(offer, taken);
  return quizzes.length > 0 || course !== undefined;
}

/** It replaces nothing, so after a failure it can be run again. */
export async function addOffer(api: Client, offer: Offer): Promise<void> {
  const { quizzes, course } = missingOf(offer, await loadTaken(api));
  // A course can list only quizzes that are published.
  for (const file of quizzes) await sendQuiz(api, file, 0);
  if (course) await api.call("PUT", `/api/courses/${course.id}?version=0`, course.text);
}
