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

/** Kept between a regrade's requests, so that each does not parse and prepare every question again. */
const prepared = new WeakMap<Quiz, { history: string; editions: Map<string, Edition[]> }>();

/** Each question's editions, oldest first. */
async function loadEditions(db: D1Database, published: Published): Promise<Map<string, Edition[]>> {
  const changes = await questionChanges(db, published);
  const [history, known] = [JSON.stringify(changes), prepared.get(published.quiz)];
  if (known?.history === history) return known.editions;
  const all = changes.map(({ since, question }) => ({ since, question: settled(question, published.quiz) }));
  const editions = Map.groupBy(all, ({ question }) => keyOfVariant(question));
  prepared.set(published.quiz, { history, editions });
  return editions;
}

/** The places in a restated answer are not those of the answer as typed. */
function pointingAtAll(grade: Grade, answer: string): Grade {
  return { ...grade, mistakes: grade.mistakes?.map((mistake) => ({ ...mistake, from: 0, to: answer.length })) };
}

/** Grades stored answers by the newest key, each distinct one once: a class gives few. */
export class Marker {
  readonly #editions: Map<string, Edition[]>;
  readonly #seen = new Map<string, Remarked | undefined>();
  readonly #allowance = new Allowance();
  readonly #most: number;
  #characters = 0;

  private constructor(editions: Map<string, Edition[]>, most: number) {
    this.#editions = editions;
    this.#most = most;
  }

  static async load(db: D1Database, published: Published, most: number): Promise<Marker> {
    return new Marker(await loadEditions(db, published), most);
  }

  get graded(): number {
    return this.#seen.size;
  }

  /** Whether it has done as much grading, and holds as much in memory, as one request should. */
  get isFull(): boolean {
    return this.#allowance.isSpent || this.graded >= this.#most || this.#characters >= 8_000_000;
  }

  /** Undefined if the newest version has no bearing on this answer. */
  mark(sent: Sent): Remarked | undefined {
    const asked = keyOfVariant({ id: sent.question, variant: sent.variant });
    const editions = this.#editions.get(asked) ?? [];
    const index = editions.findLastIndex(({ since }) => since <= sent.version);
    const key = `${asked} ${index} ${sent.counted} ${sent.answer}`;
    if (!this.#seen.has(key)) {
      const remarked = this.#remark(sent, editions, index);
      this.#seen.set(key, remarked);
      this.#characters += key.length + (remarked?.json.length ?? 0);
    }
    return this.#seen.get(key);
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
