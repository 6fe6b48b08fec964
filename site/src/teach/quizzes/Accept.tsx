import { Writing } from "../../formula/Writing.tsx";
import { counted } from "../../wording.ts";
import { useApi } from "../client.ts";
import { useQuizRoute } from "../current-course.ts";
import { Button, Outcome, useAction } from "../parts/action.tsx";
import { ask } from "../parts/ask.tsx";
import { loadSource } from "../published-source.ts";
import type { RemedyProps } from "../results/Statistics.tsx";
import { WrongAnswer } from "../results/WrongAnswer.tsx";
import { goTo } from "../route.ts";
import { sendQuiz } from "../send-quiz.ts";

/** Makes a common wrong answer an alternative of its question, publishes that, and leads to the regrade. */
export function Accept({ quiz, question, wrong }: RemedyProps) {
  const api = useApi();
  const action = useAction();
  const base = useQuizRoute()(quiz);
  const shown = wrong.readAs ?? wrong.answer;

  async function accept(): Promise<void> {
    const { withAlternative } = await import("../editor/alternative.ts");
    const amend = ({ text }: { text: string }) => withAlternative(text, question.id, wrong.answer, question.variant);
    const plan = amend(await loadSource(api, quiz));
    if (!plan) return goTo(...base, "regrade", question.id);
    const body = (
      <Writing of={question}>
        <p class="display">
          <WrongAnswer question={question} answer={wrong.answer} readAs={wrong.readAs} />
        </p>
        <p>This, and whatever means the same, becomes a right answer. The reference stays right too:</p>
        <p class="display">
          <span class="typed">{plan.reference}</span>
        </p>
        {plan.changedTests > 0 && <p>This updates {counted(plan.changedTests, "test")} that expected otherwise.</p>}
        {plan.dropsFeedback && <p>Your own feedback for this wrong answer is removed.</p>}
        <p>A new version is published. You then see who would gain, before anyone is regraded.</p>
      </Writing>
    );
    if (!(await ask({ title: "Accept this answer?", body, agree: "Accept and publish" }))) return;
    // Someone may have published while the question was on the screen.
    const source = await loadSource(api, quiz);
    const amended = amend(source);
    if (amended) await sendQuiz(api, { id: quiz, text: amended.text }, source.version);
    goTo(...base, "regrade", question.id);
  }

  if (question.kind !== "formula") return null;
  return (
    <>
      <Button action={action} class="quiet" label={`Accept ${shown}`} does={accept}>
        Accept
      </Button>
      {action.error && <Outcome of={action} />}
    </>
  );
}
