import type { Grade } from "../../../shared/grading/verdict.ts";
import { restater } from "../../../shared/quiz/edits/restate-answer.ts";
import type { Question, Quiz } from "../../../shared/quiz/schema.ts";
import { keyOfVariant } from "../../../shared/quiz/variants/variants.ts";
import { notationNamed } from "../../../shared/syntax/notations/notations.ts";
import { Allowance } from "../../marking/mark.ts";
import type { Published } from "../../records/quizzes.ts";
import type { Marked } from "../../records/shapes/grade.ts";
import { questionChanges } from "../../records/versions.ts";

/** A question as it was from one version of its quiz until it next changed. */
interface Edition {
  since: number;
  question: Question;
  restate?: ReturnType<typeof restater>;
}

interface Sent {
  question: string;
  variant: string;
  version: number;
  answer: string;
  counted: number;
}

interface Remarked extends Marked {
  json: string;
  isAsTyped: boolean;
}

/** Spelling out a default is no change. New grades are written in today's signs. */
function settled(question: Question, quiz: Quiz): Question {
  const { notation = "standard", grouping = notationNamed(notation).grouping } = question;
  const signs = quiz.questions.find(({ id }) => id === question.id)?.signs ?? quiz.signs;
  return { ...question, notation, grouping, signs };
}

/** What is kept between a regrade's requests, so that each does not prepare every question and grade every answer again. */
interface Memory {
  quiz: Quiz;
  history: string;
  /** Each question's, oldest first. */
  editions: Map<string, Edition[]>;
  seen: Map<string, Remarked | undefined>;
  characters: number;
}

/** Of the last quiz regraded. */
let kept: Memory | undefined;
const MOST_KEPT = 2_000_000;

async function recall(db: D1Database, published: Published, isStart: boolean): Promise<Memory> {
  const [{ quiz }, changes] = [published, await questionChanges(db, published)];
  const history = JSON.stringify(changes);
  if (kept?.quiz !== quiz || kept.history !== history) {
    const all = changes.map(({ since, question }) => ({ since, question: settled(question, quiz) }));
    const editions = Map.groupBy(all, ({ question }) => keyOfVariant(question));
    kept = { quiz, history, editions, seen: new Map(), characters: 0 };
  } else if (isStart || kept.characters > MOST_KEPT) kept = { ...kept, seen: new Map(), characters: 0 };
  return kept;
}

/** The places in a restated answer are not those of the answer as typed. */
function pointingAtAll(grade: Grade, answer: string): Grade {
  return { ...grade, mistakes: grade.mistakes?.map((mistake) => ({ ...mistake, from: 0, to: answer.length })) };
}

/** Grades stored answers by the newest key, each distinct one once: a class gives few. */
export class Marker {
  readonly #memory: Memory;
  readonly #most: number;
  readonly #allowance = new Allowance();
  /** How many this request has graded. */
  graded = 0;

  private constructor(memory: Memory, most: number) {
    this.#memory = memory;
    this.#most = most;
  }

  static async load(db: D1Database, published: Published, isStart: boolean, most: number): Promise<Marker> {
    return new Marker(await recall(db, published, isStart), most);
  }

  /** Whether it has done as much grading, and holds as much in memory, as one request should. */
  get isFull(): boolean {
    return this.#allowance.isSpent || this.graded >= this.#most || this.#memory.characters >= 8_000_000;
  }

  /** Undefined if the newest version has no bearing on this answer. */
  mark(sent: Sent): Remarked | undefined {
    const { seen } = this.#memory;
    const asked = keyOfVariant({ id: sent.question, variant: sent.variant });
    const editions = this.#memory.editions.get(asked) ?? [];
    const index = editions.findLastIndex(({ since }) => since <= sent.version);
    const key = `${asked} ${index} ${sent.counted} ${sent.answer}`;
    if (!seen.has(key)) {
      const remarked = this.#remark(sent, editions, index);
      seen.set(key, remarked);
      this.graded++;
      this.#memory.characters += key.length + (remarked?.json.length ?? 0);
    }
    return seen.get(key);
  }

  #remark({ answer, counted }: Sent, editions: Edition[], index: number): Remarked | undefined {
    const asked = editions[index];
    if (!asked) return undefined;
    asked.restate ??= restater(
      asked.question,
      editions.slice(index + 1).map(({ question }) => question),
    );
    const restated = asked.restate(answer, counted === 1);
    if (!restated) return undefined;
    const marked = this.#allowance.mark({}, restated.question, restated.answer);
    const grade = restated.answer === answer ? marked.grade : pointingAtAll(marked.grade, answer);
    return { ...marked, grade, json: JSON.stringify(grade), isAsTyped: restated.isAsTyped };
  }
}
