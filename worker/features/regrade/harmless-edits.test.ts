import { expect, test } from "vitest";
import { binary, not } from "../../../shared/logic/formula.ts";
import { randomFormula, randomSource } from "../../../shared/logic/random.ts";
import { renamed } from "../../../shared/quiz/edits/renamed-variables.ts";
import { prepare } from "../../../shared/quiz/question.ts";
import { format } from "../../../shared/syntax/print/format.ts";
import { asOwner, gradebook, inMinutes, join, ok, publish, wait } from "../../testing/api.ts";

const roles = ["p", "q", "r"];
const kinds = ["formula", "formula", "formula", "from-table", "table", "counterexample", "classify", "connective"];

function chance(seed) {
  const below = randomSource(seed);
  const pick = (items) => items[below(items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [below(1e9), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const formula = () => randomFormula({ seed: below(1e9), variables: roles, connectives: ["not", "and", "or"] });
  return { below, pick, shuffled, formula };
}

/** One of the many ways to put a question: its names, their order and glosses, its notation and its wording. */
function wordingOf({ id, kind, key, other, points }, { pick, shuffled, below }) {
  const notation = pick(["standard", "algebra", "programming"]);
  // The sets overlap. Were one reused in another order, without glosses, that would be a new key.
  const names = pick([roles, ["q", "r", "s"], ["c", "a", "b"], ["X", "Y", "Z"]]);
  const nameOf = new Map(roles.map((role, index) => [role, names[index]]));
  const write = (formula) => format(renamed(formula, nameOf), { notation, brackets: pick(["minimal", "full"]) });
  const glosses = Object.fromEntries(shuffled(roles).map((role) => [nameOf.get(role), `switch ${role} is on`]));
  const reference = write(pick([key, not(not(key)), binary("or", key, key)]));
  const wrongAnswers = [{ answer: write(not(key)), score: 0.25 }];
  const fields = {
    formula: { reference, wrongAnswers },
    "from-table": { reference, wrongAnswers },
    table: { formula: write(key), steps: below(2) === 0 },
    counterexample: { left: write(key), right: write(other) },
    classify: { formula: reference },
    connective: { formula: write(key) },
  }[kind];
  const variables = pick([undefined, shuffled(names), glosses]);
  return { write, question: { id, kind, points, prompt: `Task ${below(3)}.`, notation, variables, ...fields } };
}

function answerTo({ kind, key }, { question, write }, { pick, formula }) {
  const solution = prepare({}, question).solution();
  const cells = () => solution.replace(/\b[TF]+\b/g, (run) => [...run].map(() => pick(["T", "F"])).join(""));
  const others = {
    classify: () => pick(["tautology", "contradiction", "contingent"]),
    connective: () => pick(["1", "2", "3", "and", "or"]),
    table: cells,
    counterexample: () => pick(["TTF", "FTF", "FFT", "TFF", "none"]),
  }[kind];
  return pick([solution, others?.() ?? write(pick([not(key), formula()])), others?.() ?? write(formula()), "(("]);
}

test.each([1, 2, 3, 4])(
  "edits that leave meaning, points and dates alone move no mark, regraded or not (seed %i)",
  async (seed) => {
    const random = chance(seed);
    const { pick, below, shuffled, formula } = random;
    const tasks = kinds.map((kind, index) => ({
      id: `q${index}`,
      kind,
      key: formula(),
      other: formula(),
      points: pick([1, 2.5, 16.66667]),
    }));
    const due = inMinutes(10);
    async function reword(late) {
      const wordings = tasks.map((task) => wordingOf(task, random));
      const questions = shuffled(wordings.map(({ question }) => question));
      await publish({ title: `Logic ${below(9)}`, due, late, questions });
      return wordings;
    }
    const marks = async () => (await gradebook()).map(({ score, questions }) => [score, new Set(questions)]);

    for (let round = 0; round < 4; round++) {
      const wordings = await reword({ penalty: 0.5 });
      for (const learner of [await join(), await join()]) {
        for (const [index, task] of tasks.entries())
          await ok(learner.answer(task.id, answerTo(task, wordings[index], random)));
        await ok(asOwner(`PUT ${learner.path}/overrides/${pick(tasks).id}`, { points: 0.5, reason: "Appeal" }));
      }
      const before = await marks();
      expect(before.some(([score]) => score > 0.5)).toBe(true);
      for (let edit = 0; edit < 3; edit++) {
        await reword(pick([{ penalty: 0.5 }, undefined]));
        expect(await marks()).toEqual(before);
        const job = { question: pick([undefined, undefined, pick(tasks).id]) };
        for (let step = { done: false }; !step.done; ) {
          step = await ok(asOwner("POST /api/quizzes/logic/regrade", job));
          expect(step).toMatchObject({ changedAttempts: 0, changes: [] });
        }
        expect(await marks()).toEqual(before);
      }
      wait(6);
    }
  },
);
