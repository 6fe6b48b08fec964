import { expect, test } from "vitest";
import { quizOf } from "../testing/quizzes.ts";
import { usualTerms } from "./rules.ts";
import { earned, earnedAt, maximumOf, scoreOf } from "./score.ts";

const settings = { due: "2027-01-15T09:00:00Z", late: { penalty: 0.25 } };
const quiz = quizOf(settings, { reference: "p", points: 4 }, { reference: "p" });
const early = (score: number, question = "q1") => ({ question, score, at: "2027-01-15T09:00:00Z" });
const late = (score: number) => ({ ...early(score), at: "2027-01-15T09:00:01Z" });
const override = (points: number) => ({ question: "q1", points, reason: "Appeal" });

test.each([
  ["nothing earns nothing", {}, 0],
  ["the best attempt counts", { attempts: [early(0.5), early(1), early(0), early(1, "q2")] }, 5],
  ["a late attempt loses the penalty", { attempts: [early(0.5), late(1)] }, 3],
  ["a late attempt never lowers a score", { attempts: [early(0.875), late(1)] }, 3.5],
  [
    "an extension lifts the penalty",
    { attempts: [late(1)], terms: { due: "2027-01-16T09:00:00Z", extraAttempts: 0 } },
    4,
  ],
  ["an override wins, even with 0", { attempts: [early(1)], overrides: [override(0)] }, 0],
  ["an override stays within the question's points", { overrides: [override(9)] }, 4],
  ["an override keeps its share of more points", { overrides: [{ ...override(1), outOf: 2 }] }, 2],
  ["an override keeps its share of fewer points", { overrides: [{ ...override(5), outOf: 10 }] }, 2],
  ["an override of a question without points gives none", { overrides: [{ ...override(0), outOf: 0 }] }, 0],
  ["a question that was removed earns nothing", { attempts: [early(1, "gone")] }, 0],
])("%s", (_, work, score) => {
  expect(scoreOf(quiz, { terms: usualTerms, attempts: [], overrides: [], ...work })).toBe(score);
});

test("tenths add up", () => {
  expect(maximumOf(quizOf({}, { reference: "p", points: 0.1 }, { reference: "p", points: 0.2 }))).toBe(0.3);
});

test.each([
  [6, 16.66667, 100],
  [3, 33.33333, 100],
  [7, 1 / 7, 1],
  [3, 0.00004, 0.0001],
])("a perfect paper of %i questions worth %d has the maximum, %d", (length, points, maximum) => {
  const paper = quizOf({}, ...Array.from({ length }, () => ({ reference: "p", points })));
  const attempts = paper.questions.slice(1).map(({ id }) => early(1, id));
  const work = { terms: usualTerms, attempts, overrides: [{ ...override(3), outOf: 3 }] };
  expect([scoreOf(paper, work), maximumOf(paper)]).toEqual([maximum, maximum]);
  expect(earned(paper, work)[paper.questions.findIndex(({ id }) => id === "q2")]).toBe(points);
});

test.each([
  ["a late attempt that earns more", { attempts: [early(0.5), late(1)] }, late(1).at],
  ["no late attempt that earns less after its penalty", { attempts: [early(0.875), late(1)] }, early(1).at],
  ["the earlier of two that earn the same", { attempts: [late(1), early(0.75)] }, early(1).at],
  ["no attempt that is overridden", { attempts: [early(1, "q2"), late(1)], overrides: [override(4)] }, early(1).at],
  ["no attempt at a removed question", { attempts: [early(1), { ...late(1), question: "gone" }] }, early(1).at],
  ["the first answer if none earns", { attempts: [late(0), early(0, "q2")] }, early(1).at],
  ["nothing without an answer", { overrides: [override(4)] }, undefined],
])("a score is dated by %s", (_, work, at) => {
  expect(earnedAt(quiz, { terms: usualTerms, attempts: [], overrides: [], ...work })).toBe(at);
});

test("a penalty stays when an LMS moves its closing date back to the due date", () => {
  const [due, later] = ["2027-01-18T09:00:00.000Z", "2027-01-20T09:00:00.000Z"];
  const asked = { id: "q", title: "Q", questions: [{ id: "a", prompt: "A", reference: "p", points: 10 }] };
  const attempts = [{ question: "a", score: 1, at: "2027-01-19T09:00:00.000Z" }];
  function scoreUnder(lms) {
    const course = {
      dates: { due, late: { penalty: 0.5 } },
      lms,
      extraDays: 0,
      extraAttempts: 0,
      timeFactor: 1,
      isOver: false,
      longest: null,
    };
    return scoreOf(asked, { terms: { due: null, extraAttempts: 0, course }, attempts, overrides: [] });
  }
  expect(
    [
      { due, closes: later },
      { due, closes: due },
      { due: later, closes: due },
    ].map(scoreUnder),
  ).toEqual([5, 5, 10]);
});
