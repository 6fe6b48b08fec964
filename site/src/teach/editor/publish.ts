import type { Fault } from "../../../../shared/quiz/read.ts";
import type { Quiz } from "../../../../shared/quiz/schema.ts";
import { messageOf } from "../../../../shared/wording.ts";
import type { Publication } from "../../../../worker/api.ts";
import { ProblemError } from "../../api.ts";
import type { Client } from "../client.ts";
import type { OpenCourse } from "../current-course.ts";
import { ask } from "../parts/ask.tsx";
import { acceptsConsequences } from "../parts/consequences.tsx";
import { adding, editCourse } from "../parts/edit-course.ts";
import { findListed, loadSource } from "../published-source.ts";
import { sendQuiz } from "../send-quiz.ts";

interface Edits {
  text: string;
  /** The warnings that the editor already lists. */
  faults: readonly Fault[];
  /** The published quiz that they were made to, as it was then. */
  of?: { id: string; text: string };
  /** The course whose list a new quiz joins. */
  course?: OpenCourse;
}

/** The version that the instructor means to replace: 0 for none, and undefined if they think better of it. */
async function versionToReplace(api: Client, { id }: Quiz, { text, of }: Edits): Promise<number | undefined> {
  const listed = await findListed(api, id);
  if (!listed) {
    const body = `The id is now “${id}”, so this becomes a quiz of its own. “${of?.id}” stays as it is, with its learners.`;
    return of ? (await ask({ title: "Publish as a separate quiz?", body, agree: "Publish separately" })) && 0 : 0;
  }
  if (of?.id !== id) {
    const body = `“${listed.title}” already has the id “${id}”. Its learners would get these questions instead. To keep both quizzes, cancel and change the id.`;
    const question = { title: "Replace a published quiz?", body, agree: "Replace it", isDestructive: true };
    return (await ask(question)) && listed.version;
  }
  const current = await loadSource(api, id);
  if (current.text === of.text || current.text === text) return current.version;
  const body = `It was published from somewhere else after you began these edits, and is now at version ${current.version}. Your text would replace those changes.`;
  const question = {
    title: "This quiz has changed meanwhile",
    body,
    agree: "Publish mine anyway",
    isDestructive: true,
  };
  return (await ask(question)) && current.version;
}

async function join(api: Client, course: OpenCourse, quiz: string): Promise<void> {
  const advice = "Add it on the course's page, as an existing quiz.";
  const isAdded = await editCourse(api, course, adding(quiz)).catch((error) => {
    throw new Error(`Published, but not put on the course's list. ${messageOf(error)} ${advice}`);
  });
  if (!isAdded) throw new Error(`Published, but not put on the course's list. ${advice}`);
}

/** Asks first if that would move marks, or overwrite anything the instructor has not seen. Undefined if they decline. */
export async function publish(api: Client, quiz: Quiz, edits: Edits): Promise<Publication | undefined> {
  const version = await versionToReplace(api, quiz, edits);
  if (version === undefined) return undefined;
  const file = { id: quiz.id, text: edits.text, quiz };
  try {
    const preview = await sendQuiz(api, file, version, true);
    const news = preview.warnings.filter(({ code }) => !edits.faults.some((known) => known.code === code));
    if (!(await acceptsConsequences(news, "Publish anyway"))) return undefined;
    const result = await sendQuiz(api, file, version);
    // In an LMS it joins the list when an activity is opened, and would count as missed until then.
    if (edits.course && !edits.course.lms && edits.of?.id !== quiz.id) await join(api, edits.course, quiz.id);
    return result;
  } catch (error) {
    if (error instanceof ProblemError && error.code === "forbidden" && edits.of?.id !== quiz.id)
      throw new Error(`Not published: another course's quiz has the id “${quiz.id}”. Choose another id.`);
    if (!(error instanceof ProblemError && error.code === "stale-version")) throw error;
    throw new Error(
      "Not published: the quiz has just changed elsewhere. Your edits are kept. Publish again to replace it.",
    );
  }
}
