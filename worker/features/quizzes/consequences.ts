import type { Finding } from "../../../shared/grading/kinds/kind.ts";
import { raisesAttempts, scoringEdits } from "../../../shared/quiz/edits/compare.ts";
import type { Quiz } from "../../../shared/quiz/schema.ts";
import { maximumOf } from "../../../shared/quiz/scoring/score.ts";
import { reopenedSolutions } from "../../../shared/quiz/scoring/seen-solutions.ts";
import { count, someOf } from "../../../shared/wording.ts";
import type { Sql } from "../../db/sql.ts";
import type { Act } from "../../records/changes.ts";
import { nextOf } from "../../records/learners.ts";
import { loadResults, type Result, scoreIn } from "../../records/results.ts";
import { coursesOf, hasOthersWork, visibleTo } from "../../records/visibility.ts";
import { pageSize } from "../../records/work.ts";

const MOST_PAGES = 3;

/** Visits the learners in order, up to a bound. Gives how many that was, if there are more. */
async function visitLearners(
  db: D1Database,
  visible: Sql,
  quizzes: Quiz[],
  visit: (result: Result) => void,
): Promise<number | undefined> {
  const size = Math.min(...quizzes.map((quiz) => pageSize(quiz)));
  for (let pages = 0, last = 0; pages < MOST_PAGES; pages++) {
    const page = await loadResults(db, nextOf(visible, last, size + 1), (timing) =>
      quizzes.map((quiz) => [quiz, timing]),
    );
    page.slice(0, size).forEach(visit);
    if (page.length <= size) return undefined;
    last = (page[size - 1] as Result).id;
  }
  return MOST_PAGES * size;
}

/** Warnings of what replacing a quiz does at once to its learners. Most edits do nothing, and cost no query. */
export async function consequencesOf(
  db: D1Database,
  before: Quiz,
  after: Quiz,
  { caller, now }: Act,
): Promise<Finding[]> {
  const edits = scoringEdits(before, after);
  const hasSolutions = (before.solutions ?? "never") !== "never";
  if (edits.length === 0 && !(hasSolutions && raisesAttempts(before, after))) return [];

  const [oldMaximum, maximum] = [maximumOf(before), maximumOf(after)];
  const moved: { name: string; from: number; to: number }[] = [];
  const rescaled: string[] = [];
  const informed: string[] = [];
  const stoppedAt = await visitLearners(db, visibleTo(caller, after.id), [before, after], (result) => {
    const { name, terms, used } = result;
    const [from, to] = [scoreIn(before, result), scoreIn(after, result)];
    if (from !== to) moved.push({ name, from, to });
    else if (from > 0 && oldMaximum !== maximum) rescaled.push(name);
    if (reopenedSolutions({ quiz: before, terms }, { quiz: after, terms }, used, now).length > 0) informed.push(name);
  });

  const isWider = coursesOf(caller) !== undefined && (await hasOthersWork(db, caller, after.id));
  const learners = ({ length }: unknown[]): string => `${stoppedAt ? "at least " : ""}${count(length, "learner")}`;
  // Whoever loses most is named first.
  const moves = moved
    .sort((a, b) => a.to - a.from - (b.to - b.from))
    .map(({ name, from, to }) => `${name} (${from} to ${to})`);
  const path = edits[0]?.path ?? ["attempts"];
  const cause = `This version changes ${someOf(edits.map(({ what }) => what))}.`;
  const findings = [
    moves.length > 0 && {
      code: "marks-change",
      message: `Marks change at once for ${learners(moves)}: ${someOf(moves)}. ${cause}`,
      mend: "If you did not mean that, put it back as it was. Every answer is kept.",
    },
    rescaled.length > 0 && {
      code: "maximum-changes",
      message: `The maximum goes from ${oldMaximum} to ${maximum}, so the same points are another percentage for ${learners(rescaled)}: ${someOf(rescaled)}.`,
      mend: "If you did not mean that, keep the total of the points as it was.",
    },
    informed.length > 0 && {
      code: "solution-seen",
      message: `More attempts go to ${learners(informed)} who may have seen the solution: ${someOf(informed)}.`,
      mend: "They could copy it. To help only the others, give those an extension instead.",
    },
    isWider && {
      code: "shared-quiz",
      message: "Learners outside your course have answered this quiz, and this version may change their marks too.",
      mend: "To change it for your course alone, publish it under a new id.",
    },
    stoppedAt !== undefined && {
      code: "large-class",
      message: `Only the first ${stoppedAt} learners were compared. This version may affect the others too.`,
      mend: "Compare the gradebook's CSV from before and after.",
    },
  ];
  return findings.flatMap((finding) => (finding ? [{ ...finding, path, severity: "warning" as const }] : []));
}
