import { useEffect, useRef, useState } from "preact/hooks";
import type { Regrade as Report, ServedQuiz } from "../../../../worker/api.ts";
import { ProblemError, quizPath } from "../../api.ts";
import { counted, figure } from "../../wording.ts";
import { type Client, useApi } from "../client.ts";
import { useQuizRoute } from "../current-course.ts";
import { Button, Outcome, useAction } from "../parts/action.tsx";
import { LabelledControl } from "../parts/form.tsx";
import { byName, Listing, listStart } from "../parts/listing.tsx";
import { goTo, hrefTo } from "../route.ts";

/** Few enough that progress shows. On the free plan the Worker does fewer. */
const LEARNERS_A_REQUEST = 25;

/** The report so far, after each request. */
async function* regrading(
  api: Client,
  { id: quiz }: ServedQuiz,
  job: { preview: boolean; question?: string },
): AsyncGenerator<Report> {
  let limit = LEARNERS_A_REQUEST;
  for (let sum: Report | undefined; !sum?.done; ) {
    let part: Report;
    try {
      part = await api.call("POST", quizPath(quiz, "regrade"), { ...job, cursor: sum?.next, limit });
    } catch (error) {
      // Cloudflare ends a request that takes more CPU time than the plan allows.
      if (!(error instanceof ProblemError && error.status >= 500 && limit > 1)) throw error;
      limit = Math.floor(limit / 3) || 1;
      continue;
    }
    if (sum && sum.version !== part.version) throw new Error("The quiz was published again meanwhile. Preview again.");
    sum = {
      ...part,
      changes: [...(sum?.changes ?? []), ...part.changes],
      changedAttempts: (sum?.changedAttempts ?? 0) + part.changedAttempts,
      keptAttempts: (sum?.keptAttempts ?? 0) + part.keptAttempts,
    };
    yield sum;
  }
}

function summaryOf({ preview, changes, total, changedAttempts }: Report): string {
  const gains = changes.filter(({ before, after }) => after > before).length;
  const losses = changes.length - gains;
  const answers =
    changedAttempts > 0 ? `${counted(changedAttempts, "answer")} ${preview ? "would get" : "got"} another grade.` : "";
  if (changes.length === 0) return `${preview ? "No score would change." : "Regraded. No score changed."} ${answers}`;
  const of = `${gains > 0 ? figure(gains) : "None"} of ${counted(total, "learner")}`;
  const losers = losses > 0 ? figure(losses) : "none";
  return preview
    ? `${of} would gain points, and ${losers} would lose. ${answers}`
    : `Regraded. ${of} gained points, and ${losers} lost. ${answers}`;
}

function Changes({ quiz, changes }: { quiz: string; changes: Report["changes"] }) {
  const base = useQuizRoute()(quiz);
  const [place, setPlace] = useState(listStart);
  // Losses come first, since those are the ones to be explained.
  const rows = [...changes].sort((a, b) => a.after - a.before - (b.after - b.before) || byName(a, b));
  const headings = ["Learner", "Before", "After", "Change"].map((text, index) => (
    <th key={text} class={index > 0 ? "number" : undefined}>
      {text}
    </th>
  ));
  return (
    <Listing label="Changed scores" rows={rows} place={place} onMove={setPlace} headings={headings}>
      {({ id, name, before, after }) => (
        <tr key={id}>
          <th scope="row">
            <a href={hrefTo(...base, "learner", id)} dir="auto">
              {name}
            </a>
          </th>
          <td class="number">{figure(before)}</td>
          <td class="number">{figure(after)}</td>
          <td class={`number toned ${after > before ? "right" : "wrong"}`}>
            {after > before ? "+" : "−"}
            {figure(Math.abs(after - before))}
          </td>
        </tr>
      )}
    </Listing>
  );
}

interface Props {
  quiz: ServedQuiz;
  /** The id of the one question to regrade. */
  question?: string;
  onDone: () => Promise<void>;
}

/** Previews as it appears, and so is made anew for each choice of question. */
function Run({ quiz, question, onDone }: Props) {
  const api = useApi();
  const action = useAction();
  const [report, setReport] = useState<Report>();
  const isGone = useRef(false);

  async function preview(): Promise<void> {
    setReport(undefined);
    for await (const soFar of regrading(api, quiz, { preview: true, question })) {
      if (isGone.current) return;
      setReport(soFar);
    }
  }

  async function regrade(previewed: Report): Promise<void> {
    if ((await api.get<ServedQuiz>(quizPath(quiz.id))).version !== previewed.version) {
      await preview();
      throw new Error(
        "The quiz was published again after that preview, so nothing was regraded. This is the new preview.",
      );
    }
    setReport({ ...previewed, preview: false, done: false, reached: 0 });
    for await (const soFar of regrading(api, quiz, { preview: false, question })) setReport(soFar);
    await onDone();
  }

  useEffect(() => {
    void action.run(preview);
    return () => {
      isGone.current = true;
    };
  }, []);

  const finished = report?.done ? report : undefined;
  const isReal = report?.preview === false;
  const isOffered = finished?.preview && finished.total > 0;
  return (
    <>
      <p>
        A regrade marks every stored answer{question && ` to “${question}”`} by the key of version{" "}
        {report?.version ?? quiz.version}. Earlier grades are kept in each learner's history, and overrides stand.
      </p>
      {report?.total !== 0 && (!finished || isReal) && (
        <label class="progress">
          <span class="note">
            {isReal ? "Regraded" : "Previewed"} {figure(report?.reached ?? 0)}
            {report && ` of ${counted(report.total, "learner")}`}
          </span>
          <progress max={report?.total ?? 1} value={report?.reached ?? 0} />
        </label>
      )}
      <div role="status">{finished && <p class={isReal ? "notice right" : "notice"}>{summaryOf(finished)}</p>}</div>
      {finished && finished.keptAttempts > 0 && (
        <p class="note">
          The grade stays on {counted(finished.keptAttempts, "answer")} sent when the question had other variables,
          notation, formulas or kind.
        </p>
      )}
      <Outcome of={action} />
      {action.error && isReal && !finished && <p>What was regraded is saved. The next regrade goes on from there.</p>}
      <div class="actions">
        <Button
          action={action}
          class={isOffered ? "primary" : undefined}
          does={isOffered ? () => regrade(finished) : preview}
        >
          {action.isBusy ? "Working…" : isOffered ? "Regrade now" : "Preview again"}
        </Button>
        {isOffered && <span class="note">Nothing has changed yet.</span>}
      </div>
      {finished && finished.changes.length > 0 && <Changes quiz={quiz.id} changes={finished.changes} />}
    </>
  );
}

export function Regrade({ quiz, question: named, onDone }: Props) {
  const base = useQuizRoute()(quiz.id);
  const question = quiz.questions.find(({ id }) => id === named)?.id;
  return (
    <div class="column">
      <h2 class="visually-hidden">Regrade</h2>
      <LabelledControl label="Questions to regrade">
        {(links) => (
          <select
            {...links}
            value={question ?? ""}
            onChange={({ currentTarget: { value } }) => goTo(...base, "regrade", value)}
          >
            <option value="">All questions</option>
            {quiz.questions.map(({ id }, index) => (
              <option key={id} value={id}>
                {index + 1}. {id}
              </option>
            ))}
          </select>
        )}
      </LabelledControl>
      <Run key={question} quiz={quiz} question={question} onDone={onDone} />
    </div>
  );
}
