import { publishingRequest } from "../../../shared/quiz/checked.ts";
import type { Quiz } from "../../../shared/quiz/schema.ts";
import type { Publication } from "../../../worker/api.ts";
import { quizPath } from "../api.ts";
import type { Client } from "./client.ts";

/** A quiz's file, and what it was read as if that is known and it is sound. */
interface QuizFile {
  id: string;
  text: string;
  quiz?: Quiz;
}

/** Publishes it in place of `version`, which is 0 for a new quiz. */
export async function sendQuiz(api: Client, file: QuizFile, version: number, preview = false): Promise<Publication> {
  const quiz = file.quiz ?? (await import("../../../shared/quiz/read.ts")).readQuiz(file.text).quiz;
  const { ending, body } = quiz ? publishingRequest(quiz, file.text) : { ending: "", body: file.text };
  return api.call("PUT", `${quizPath(file.id)}${ending}?version=${version}&preview=${preview}`, body);
}
