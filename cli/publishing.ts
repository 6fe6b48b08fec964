import { createHash } from "node:crypto";
import type { Quiz } from "../shared/quiz/schema.ts";
import type { Publication } from "../worker/api.ts";
import { type Deployment, publish, publishCourse, publishedIds, Refusal } from "./client.ts";
import { keyOf, printFaults, type QuizFile } from "./quiz-files.ts";
import { readRecord, writeRecord } from "./records.ts";
import { printable } from "./terminal.ts";

function describePublication({ id, version, changed, needsRegrade }: Publication): string {
  const what = changed ? `Published ${id}, version ${version}.` : `${id} is unchanged, at version ${version}.`;
  return needsRegrade ? `${what} Earlier answers keep their grades until you regrade in /teach.` : what;
}

/** A course can list only quizzes that are published. */
export const quizzesFirst = (files: readonly QuizFile[]): QuizFile[] =>
  files.toSorted((a, b) => Number(!!a.isCourse) - Number(!!b.isCourse));

interface Sending {
  /** The course that a new quiz is to belong to. */
  into?: string;
  showsLink?: boolean;
}

/** Says what was published, and the warnings that only the deployment could give, such as whose marks changed. */
async function send(deployment: Deployment, file: QuizFile, { into, showsLink }: Sending): Promise<void> {
  if (file.course) {
    await publishCourse(deployment, file.course);
    return console.log(`Published the course ${file.course.id}.`);
  }
  const publication = await publish(deployment, file.quiz as Quiz, file.text, into);
  const faults = publication.warnings.filter(({ code }) => !file.faults.some((known) => known.code === code));
  printFaults({ ...file, faults });
  console.log(printable(describePublication(publication) + (showsLink ? ` ${publication.url}` : "")));
}

function describeRefusal({ message, code }: Refusal, file: QuizFile, { into }: Sending): string {
  if (code !== "forbidden") return message;
  const course = file.course?.id ?? into;
  return course
    ? `That token is not an instructor's in the course "${course}", or another course has the id. Only the owner can make a new course.`
    : "That token may not change this quiz. If its id is another course's, choose a new one.";
}

/** Publishes a sound file, or says why it was refused: a deployment may have other checks, and other people's quizzes. */
export async function publishFile(deployment: Deployment, file: QuizFile, sending: Sending = {}): Promise<boolean> {
  try {
    await send(deployment, file, sending);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal) || ![403, 409, 422].includes(error.status)) throw error;
    console.log(printable(`${file.path} was refused. ${describeRefusal(error, file, sending)}`));
    return false;
  }
}

/**
 * Publishes the files that differ from when they were last published from here, which `recordPath` remembers.
 * The rest are left alone, since they may have been edited in the browser since. Gives whether none was refused.
 */
export async function publishChanged(deployment: Deployment, files: QuizFile[], recordPath: string): Promise<boolean> {
  const record = new Map(Object.entries(readRecord(recordPath)));
  const published = await publishedIds(deployment);
  // A course that is missing may have been erased on purpose, unless the whole database is new.
  if (published.length === 0) record.clear();
  let isAccepted = true;
  for (const file of quizzesFirst(files)) {
    const key = keyOf(file);
    if (!key) {
      printFaults(file);
      console.log("That file was not published.");
      continue;
    }
    // A checkout may change line ends, which is no edit.
    const hash = createHash("sha256").update(file.text.replace(/\r\n/g, "\n")).digest("hex");
    if (record.get(key) === hash && (file.course || published.includes(key))) continue;
    printFaults(file);
    if (await publishFile(deployment, file)) writeRecord(recordPath, Object.fromEntries(record.set(key, hash)));
    else isAccepted = false;
  }
  return isAccepted;
}
