import type { CourseSettings } from "../../../shared/quiz/course-schema.ts";
import { canonicalJson } from "../../../shared/quiz/edits/compare.ts";
import type { Quiz } from "../../../shared/quiz/schema.ts";
import type { Dates } from "../../../shared/quiz/scoring/rules.ts";
import type { Timing } from "../../../shared/quiz/scoring/score.ts";
import { reopenedSolutions } from "../../../shared/quiz/scoring/seen-solutions.ts";
import { count, someOf } from "../../../shared/wording.ts";
import { activitiesWithWork, describeQuizzes, isInActivity } from "../../records/courses/course-quizzes.ts";
import { type Activity, type Course, ownDates } from "../../records/courses/courses.ts";
import { nextOf } from "../../records/learners.ts";
import { findQuizzes } from "../../records/quizzes.ts";
import { loadResults, scoreIn } from "../../records/results.ts";
import type { CourseQuiz } from "../../records/shapes/quiz.ts";
import type { SavedCourse } from "./schema.ts";

type Warning = SavedCourse["warnings"][number];

/** What one request has the queries and the time to compare. */
const [MOST_QUIZZES, MOST_LEARNERS] = [12, 1200];

const UNDO = "If you did not mean that, put it back as it was. Every answer is kept.";

/** A learner's timing under other dates. A late rule that ends stays with the answers sent so far. */
function redated({ terms, lateRule: earlier }: Timing, quiz: Quiz, dates: Dates | null, now: number): Timing {
  const { due, late } = terms.course?.dates ?? quiz;
  const ending = due && late && { ended: new Date(now).toISOString(), due, penalty: late.penalty };
  const lateRule = ending || (dates && !earlier?.ended ? null : earlier);
  return { lateRule, terms: { ...terms, course: terms.course && { ...terms.course, dates } } };
}

async function ofDates(db: D1Database, edited: Activity[], now: number): Promise<(Warning | false)[]> {
  const compared = edited.slice(0, MOST_QUIZZES);
  const size = Math.floor(MOST_LEARNERS / compared.length);
  const quizzes = await findQuizzes(
    db,
    compared.map(({ quiz }) => quiz),
  );
  const found = await Promise.all(
    compared.map(async ({ id, quiz: quizId, dates }) => {
      const quiz = quizzes.get(quizId)?.quiz as Quiz;
      const page = await loadResults(db, nextOf(isInActivity(id), 0, size + 1), (timing) => [
        [quiz, timing],
        [quiz, redated(timing, quiz, dates, now)],
      ]);
      return page.map((before) => {
        const after = redated(before, quiz, dates, now);
        const seen = reopenedSolutions({ quiz, terms: before.terms }, { quiz, terms: after.terms }, before.used, now);
        const [from, to] = [scoreIn(quiz, before), scoreIn(quiz, before, after)];
        return { name: before.name, title: quiz.title, from, to, hasSeen: seen.length > 0 };
      });
    }),
  );
  const moves = found
    .flat()
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => a.to - a.from - (b.to - b.from))
    .map(({ name, title, from, to }) => `${name} (${from} to ${to} in “${title}”)`);
  const reopened = found.flatMap((all) => all.filter(({ hasSeen }) => hasSeen).slice(0, 1));
  return [
    moves.length > 0 && {
      code: "marks-change",
      message: `The new dates change ${count(moves.length, "mark")} at once: ${someOf(moves)}.`,
      mend: UNDO,
    },
    reopened.length > 0 && {
      code: "solution-seen",
      message: `Students who may have seen the solutions can answer ${someOf(reopened.map(({ title }) => `“${title}”`))} again.`,
      mend: "They could copy them. Set a new quiz instead, if the marks matter.",
    },
    (edited.length > MOST_QUIZZES || found.some(({ length }) => length > size)) && {
      code: "large-class",
      message: "Not all of the work was compared. The new dates may change other students' marks too.",
      mend: "Compare the gradebook's CSV from before and after.",
    },
  ];
}

function ofOutsiders(graded: CourseQuiz[]): (Warning | false)[] {
  const titles = (pick: (quiz: CourseQuiz) => boolean): string =>
    someOf(graded.filter(pick).map(({ title }) => `“${title}”`));
  const [open, practice] = [
    titles((quiz) => quiz.access === "open" && !quiz.practice),
    titles((quiz) => quiz.practice),
  ];
  return [
    open !== "" && {
      code: "open-to-outsiders",
      message: `Anyone with the link can take ${open} outside the course, so a student could try answers under another name.`,
      mend: 'Set "access": "enrolled" in the quiz, or give it a weight of 0.',
    },
    practice !== "" && {
      code: "answers-public",
      message: `The answers to ${practice} are public, as those of any practice quiz are, and count towards the term's mark.`,
      mend: 'Remove "practice" from the quiz, or give it a weight of 0.',
    },
  ];
}

/** Warns of what these settings would do at once to marks, and of graded quizzes that they leave open to anyone. */
export async function warningsOf(
  db: D1Database,
  id: string,
  before: Course | undefined,
  after: CourseSettings,
  now: number,
): Promise<Warning[]> {
  const earlier = before?.activities ?? [];
  const pairs = after.quizzes.map((entry) => {
    const was = earlier.find(({ quiz, lms }) => quiz === entry.quiz && lms?.id === entry.activity);
    const [dates, weight] = [ownDates(entry), entry.weight ?? 1];
    const isRedated = was !== undefined && canonicalJson({ dates: was.dates }) !== canonicalJson({ dates });
    return { quiz: entry.quiz, was, dates, weight, isRedated, isReweighed: was && (was.weight ?? 1) !== weight };
  });
  const [worked, described] = await Promise.all([
    activitiesWithWork(db, id),
    describeQuizzes(
      db,
      id,
      [...earlier, ...pairs].map(({ quiz }) => quiz),
    ),
  ]);
  const quizzes = new Map(described.map((quiz) => [quiz.id, quiz]));
  const named = ({ quiz }: { quiz: string }): string => `“${quizzes.get(quiz)?.title}”`;

  const isAlreadyDue = ({ quiz, dates }: Pick<Activity, "quiz" | "dates">): boolean =>
    Date.parse((dates ?? quizzes.get(quiz))?.due ?? "") < now;
  const causes = [
    ...earlier
      .filter((was) => was.weight !== 0 && !pairs.some((pair) => pair.was === was))
      .filter((was) => worked.has(was.id) || isAlreadyDue(was))
      .map((was) => `${named(was)} stops counting`),
    ...pairs
      .filter((pair) => !pair.was && pair.weight > 0 && isAlreadyDue(pair))
      .map((pair) => `${named(pair)} is already due`),
    ...pairs.filter((pair) => pair.isReweighed).map((pair) => `the weight of ${named(pair)} becomes ${pair.weight}`),
    ...(before && before.dropLowest !== (after.dropLowest ?? 0)
      ? [`the marks dropped become ${after.dropLowest ?? 0}`]
      : []),
  ];
  const redatedWork = pairs.flatMap(({ was, dates, isRedated }) =>
    was && isRedated && worked.has(was.id) ? [{ ...was, dates }] : [],
  );
  const touched = pairs.filter((pair) => pair.weight > 0 && (!pair.was || pair.isRedated || pair.isReweighed));
  return [
    ...(await ofDates(db, redatedWork, now)),
    worked.size > 0 &&
      causes.length > 0 && {
        code: "percentages-change",
        message: `Percentages for the term may change at once: ${someOf(causes)}.`,
        mend: UNDO,
      },
    ...ofOutsiders(touched.flatMap(({ quiz }) => quizzes.get(quiz) ?? [])),
  ].filter((warning) => warning !== false);
}
