import { isFree } from "../../../shared/grading/verdict.ts";
import type { Quiz } from "../../../shared/quiz/schema.ts";
import { attemptsLeft, type Terms } from "../../../shared/quiz/scoring/rules.ts";
import { scoreOf } from "../../../shared/quiz/scoring/score.ts";
import {
  loadForRegrade,
  type NewGrade,
  type Reach,
  type RegradePageSize,
  type StoredMark,
} from "../../records/regrades.ts";
import type { Marked } from "../../records/shapes/grade.ts";
import type { Marker } from "./marker.ts";
import type { Regrade } from "./schema.ts";

interface RegradedPage extends Pick<Regrade, "changes" | "changedAttempts" | "keptAttempts"> {
  learnerCount: number;
  /** The id of the page's last learner. */
  last: number;
  /** Only where something differs, be it just the counterexample. */
  grades: NewGrade[];
}

interface Job extends Reach {
  quiz: Quiz;
  marker: Marker;
}

/** Whether it used an attempt, or was free and has been given a mark by an earlier regrade. */
const holdsPlace = ({ counted, score }: StoredMark): boolean => counted === 1 || score > 0;

/** Works out, without writing, what regrading the next learners would change. Undefined if there are none. */
export async function regradePage(
  db: D1Database,
  { quiz, marker, caller, only }: Job,
  from: number,
  most: RegradePageSize,
): Promise<RegradedPage | undefined> {
  const { work, stored } = await loadForRegrade(db, quiz, caller, from, most);
  if (work.length === 0) return undefined;

  const grades = new Map<Marked, NewGrade>();
  const page = { learnerCount: 0, last: from, changedAttempts: 0, keptAttempts: 0 };
  function regraded(attempt: StoredMark, mayEarn: () => boolean): StoredMark {
    const marked = marker.mark(attempt);
    const isGraded = marked !== undefined && !isFree(marked.grade.verdict);
    if (isGraded && !holdsPlace(attempt) && !mayEarn()) return attempt;
    const isChanged = isGraded && (marked.grade.verdict !== attempt.verdict || marked.grade.score !== attempt.score);
    // The stored feedback is in the terms that the learner was asked in.
    if (!isGraded || !(isChanged || marked.isAsTyped)) {
      page.keptAttempts += Number(!isFree(attempt.verdict));
      return attempt;
    }
    const { grade, meaning, json } = marked;
    if (json === attempt.grade && (meaning === null || meaning === attempt.meaning)) return attempt;
    if (!grades.has(marked)) grades.set(marked, { grade, meaning, attempts: [] });
    grades.get(marked)?.attempts.push(attempt.id);
    page.changedAttempts += Number(isChanged);
    return { ...attempt, score: grade.score };
  }

  const questions = new Map(quiz.questions.filter(({ id }) => id === (only ?? id)).map((one) => [one.id, one]));
  function regradedAll(attempts: StoredMark[], terms: Terms): StoredMark[] {
    return [...Map.groupBy(attempts, ({ question }) => question)].flatMap(([id, own]) => {
      const question = questions.get(id);
      if (!question) return own;
      // Free answers have no limit, so only the earliest may take the attempts that the learner has left.
      let left = attemptsLeft(quiz, question, terms, own.filter(holdsPlace).length) ?? Infinity;
      return own.map((attempt) => regraded(attempt, () => left-- > 0));
    });
  }

  const byLearner = Map.groupBy(stored, ({ learner }) => learner);
  const changes: Regrade["changes"] = [];
  for (const own of work) {
    const { id, name } = own.terms;
    const attempts = byLearner.get(id) ?? [];
    const before = scoreOf(quiz, { ...own, attempts });
    const after = scoreOf(quiz, { ...own, attempts: regradedAll(attempts, own.terms) });
    if (before !== after) changes.push({ id, name, before, after });
    page.learnerCount++;
    page.last = id;
    // The cursor counts learners, so each one is finished.
    if (marker.isFull) break;
  }
  return { ...page, changes, grades: [...grades.values()] };
}
