import { showGrade } from "../../../shared/grading/feedback-levels.ts";
import type { Grade } from "../../../shared/grading/verdict.ts";
import type { Question, Quiz } from "../../../shared/quiz/schema.ts";
import { attemptsLeft, feedbackAt, type Terms } from "../../../shared/quiz/scoring/rules.ts";
import { isDrawn, quizOn } from "../../../shared/quiz/variants/paper.ts";
import { isDealt, variantId, variantsOf } from "../../../shared/quiz/variants/variants.ts";
import type { LearnerCaller } from "../../access/caller.ts";
import { deliver, patienceOf } from "../../delivery/deliver.ts";
import { Problem } from "../../http/problem.ts";
import type { Call } from "../../http/route.ts";
import { markAnswer } from "../../marking/mark.ts";
import { closedProblem, noAttemptsLeft, noRoom, notDrawn } from "../../marking/refusals.ts";
import { loadStanding, storeAnswer } from "../../records/attempts.ts";
import { likelyTerms, rememberTerms, type StoredTerms } from "../../records/course-terms.ts";
import { enrolledOnly, isShutOut, notALearner } from "../../records/learners.ts";
import { widenShare } from "../../records/open-rooms.ts";
import { settlePaper } from "../../records/papers.ts";
import { lastSeen, loadQuiz, type Published, questionOf } from "../../records/quizzes.ts";
import type { Marked } from "../../records/shapes/grade.ts";
import type { AnswerReply } from "./schema.ts";

type AnswerCall = Call<":quiz/:question", LearnerCaller>;

export interface Sent {
  answer: string;
  key: string;
  /** The one that the learner was looking at. */
  variant?: string;
}

function replyFor(quiz: Quiz, question: Question, terms: Terms, grade: Grade, used: number, now: number): AnswerReply {
  return {
    grade: showGrade(grade, feedbackAt(quiz, question, terms, now)),
    attemptsLeft: attemptsLeft(quiz, question, terms, used),
  };
}

/** Grades and stores in one round trip. Nothing is stored if the quiz or the learner's terms are not as supposed. */
async function tryStoring(
  call: AnswerCall,
  sent: Sent,
  published: Published,
  question: Question,
  terms: StoredTerms,
  marked: Marked = markAnswer(published.quiz, question, sent.answer),
): Promise<AnswerReply | undefined> {
  const { env, now, later } = call;
  const supposed = { published, terms, patience: patienceOf(env) };
  const stored = await storeAnswer(call, supposed, { question, ...sent, ...marked });
  if (stored?.isDue) later(deliver(env, stored.learner));
  return stored && replyFor(published.quiz, question, terms, marked.grade, stored.used, now);
}

/** Looks everything up, and so can say why an answer is refused. Undefined if something changed meanwhile. */
async function checkAndStore(call: AnswerCall, sent: Sent): Promise<AnswerReply | undefined> {
  const { db, caller, params, now } = call;
  const [published, standing] = await Promise.all([
    loadQuiz(db, params.quiz),
    loadStanding(db, caller, params.question, sent.key),
  ]);
  if (!standing) throw await notALearner(db, caller);
  if (isShutOut(published, caller)) throw enrolledOnly(403);
  const closed = closedProblem(published, standing, now);
  const { earlier } = standing;
  if (earlier) {
    if (earlier.question !== params.question || earlier.answer !== sent.answer) {
      throw new Problem(422, "idempotency-key-reused", "This Idempotency-Key was already used for a different answer.");
    }
    return replyFor(
      published.quiz,
      questionOf(published, earlier.question),
      standing,
      earlier.grade,
      earlier.used,
      now,
    );
  }
  if (closed) throw closed;
  const paper = await settlePaper(db, published.quiz, standing);
  rememberTerms(caller, { ...standing, paper });
  if (!isDrawn(published.quiz, paper, questionOf(published, params.question))) throw notDrawn();
  const question = questionOf({ quiz: quizOn(published.quiz, paper) }, params.question);
  if ((sent.variant ?? variantId(question)) !== variantId(question))
    throw new Problem(
      409,
      "question-changed",
      "Your instructor has replaced this question. Read the new one, and answer that.",
    );
  if (attemptsLeft(published.quiz, question, standing, standing.used) === 0) throw noAttemptsLeft();
  if (!standing.hasRoom) throw noRoom();
  const marked = markAnswer(published.quiz, question, sent.answer);
  await widenShare(db, published.quiz.id, standing, { ...sent, ...marked });
  return tryStoring(call, sent, published, question, standing, marked);
}

/** Nearly always the quiz and the learner's terms are as last seen, so that is tried first. */
export async function submit(call: AnswerCall, sent: Sent): Promise<AnswerReply> {
  const seen = lastSeen(call.params.quiz);
  const terms = likelyTerms(call.caller);
  const asked = seen?.quiz.questions.find(({ id }) => id === call.params.question);
  const variant = sent.variant ?? (seen && isDealt(seen.quiz) ? terms?.paper?.variants[call.params.question] : "");
  // Whether a removed variant is still theirs takes a look at their attempts.
  const question = asked && variantsOf(asked).find((one) => variantId(one) === variant);
  const isPromising =
    seen && terms && question && !isShutOut(seen, call.caller) && !closedProblem(seen, terms, call.now);
  let reply = isPromising ? await tryStoring(call, sent, seen, question, terms) : undefined;
  for (let tries = 0; !reply && tries < 3; tries++) reply = await checkAndStore(call, sent);
  if (reply) return reply;
  throw new Problem(503, "busy", "The quiz kept changing, and your answer was not saved. Send it again.");
}
