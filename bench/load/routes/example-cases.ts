import { examplesIn } from "../../../scripts/examples.ts";
import { publishingRequest } from "../../../shared/quiz/checked.ts";
import { readQuiz } from "../../../shared/quiz/read.ts";
import type { Question, Quiz } from "../../../shared/quiz/schema.ts";
import type { Send } from "../site.ts";
import type { Cases, Sent } from "./cases.ts";
import { bearer } from "./school.ts";

const QUIZ = "/api/quizzes/:quiz";

/** As /teach and the command publish it. */
export function checked(text: string): Sent {
  const quiz = readQuiz(text).quiz as Quiz;
  return { names: { quiz: quiz.id }, body: publishingRequest(quiz, text).body };
}

/** The example quizzes have every kind of question, and prose as an author writes it. */
export function exampleCases(send: Send): Cases {
  const examples = examplesIn("quizzes").quizzes.map(({ id, text }) => ({ id, text, file: JSON.parse(text) as Quiz }));
  async function joined({ id, title, notation, grouping, signs, questions }: Quiz): Promise<Sent> {
    await send(`PUT /api/quizzes/${id}`, {
      id,
      title,
      notation,
      grouping,
      signs,
      questions,
      solutions: "after-due",
      due: "2999-01-01T00:00:00Z",
    });
    const { token } = JSON.parse(await send(`POST /api/quizzes/${id}/join`, { name: "Ada" }, { Authorization: "" }));
    return { names: { quiz: id }, headers: bearer(token) };
  }
  const answers = examples
    .flatMap(({ file }) =>
      file.questions.flatMap((question: Question) =>
        (question.tests ?? []).map(({ answer }) => ({ file, question, answer })),
      ),
    )
    .sort((a, b) => JSON.stringify(a.answer).length - JSON.stringify(b.answer).length);
  const cases: Cases = {};
  for (const { file, question, answer } of answers)
    cases[`POST ${QUIZ}/questions/:question/answers, the examples' longest of the kind ${question.kind ?? "formula"}`] =
      async () => ({
        ...(await joined(file)),
        names: { quiz: file.id, question: question.id },
        body: { answer },
      });
  for (const { id, text } of examples) cases[`PUT ${QUIZ}/checked, the example ${id}`] = checked(text);
  return cases;
}
