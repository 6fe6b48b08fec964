import type { Delivery, Deliveries as Failures } from "../../../../worker/api.ts";
import { Moment } from "../../controls/Moment.tsx";
import { counted, figure } from "../../wording.ts";
import { useApi } from "../client.ts";
import { type Action, Button, Outcome, useAction } from "../parts/action.tsx";
import { ask } from "../parts/ask.tsx";
import { type Load, Loaded } from "../parts/load.tsx";

export function DeliveryWarning({ failures, href }: { failures: Load<Failures>; href: string }) {
  const total = failures.value?.total;
  if (!total) return null;
  return (
    <p class="notice wrong">
      {counted(total, "score")} could not be delivered. <a href={href}>See why, and resend</a>
    </p>
  );
}

interface Props {
  failures: Load<Failures>;
  linkTo: (quiz: string, learner: number) => string;
}

type Alike = [Delivery, ...Delivery[]];

/** One outage fails a whole class in the same words, which need reading only once. */
function byCause(deliveries: Delivery[]): [string, Alike][] {
  const causes = new Map<string, Alike>();
  for (const delivery of deliveries) {
    const cause = JSON.stringify([
      delivery.to,
      delivery.quiz,
      delivery.failure.status,
      delivery.failure.reply,
      delivery.explanation,
    ]);
    causes.set(cause, [...(causes.get(cause) ?? []), delivery]);
  }
  return [...causes];
}

interface Choice {
  id?: number;
  replace?: boolean;
  alike?: boolean;
}

interface CauseProps extends Pick<Props, "linkTo"> {
  deliveries: Alike;
  /** Whether its course has more than one mark that is kept for this cause, in any quiz. */
  hasSeveral: boolean;
  action: Action;
  resend: (choice: Choice) => Promise<string>;
  dismiss: (id: number) => Promise<string>;
}

const shown = ({ score, maximum }: { score: number; maximum: number }): string =>
  `${Number(score.toFixed(2))} of ${maximum}`;

const isUnknown = ({ failure: { cause } }: Delivery): boolean => cause === "unread" || cause === "earlier-mark";

const isKeptLike = ({ to, failure }: Delivery, other: Delivery): boolean =>
  failure.kept !== undefined && to === other.to && failure.cause === other.failure.cause;

function Cause({ deliveries, hasSeveral, linkTo, action, resend, dismiss }: CauseProps) {
  const [{ id: first, to, quiz, failure, explanation }] = deliveries;
  const mayReplace = failure.cause !== undefined && failure.cause !== "missing";

  async function replace(id: number, name: string): Promise<string | undefined> {
    const body = `Whatever mark ${name} has in the LMS is replaced by their score here, even if that is lower.`;
    if (await ask({ title: "Replace the LMS's mark?", body, agree: "Replace", isDestructive: true }))
      return resend({ id, replace: true });
  }

  async function replaceAlike(): Promise<string | undefined> {
    const body = `Every mark in ${to} that was left for this reason, in any of its quizzes, is replaced by the score here, even if that is lower. A mark that has changed since is kept.`;
    if (await ask({ title: "Replace all of these marks?", body, agree: "Replace all", isDestructive: true }))
      return resend({ id: first, replace: true, alike: true });
  }

  return (
    <section class="failure">
      <h3>
        To {to} <code class="hint">{quiz}</code>
      </h3>
      <p>{explanation}</p>
      {failure.status !== null && (
        <p class="reply">
          <b>Reply {failure.status}</b> <samp>{failure.reply}</samp>
        </p>
      )}
      {hasSeveral && (
        <div class="actions">
          <Button action={action} does={replaceAlike}>
            Replace all in this course
          </Button>
        </div>
      )}
      <ul class="entries">
        {deliveries.map(({ id, learner, tries, nextTryAt, failure: { at, kept, held } }) => (
          <li key={id} class="spread">
            <span>
              <a href={linkTo(quiz, learner.id)} dir="auto">
                {learner.name}
              </a>{" "}
              <span class="hint">
                {kept && held && `${shown(kept)} there, ${shown(held)} here; `}
                {tries > 1 ? `${tries} tries, the last` : "tried"} <Moment isBrief at={at} />;{" "}
                {nextTryAt ? (
                  <>
                    next try <Moment isBrief at={nextTryAt} />
                  </>
                ) : kept ? (
                  "left as it is"
                ) : (
                  "waits to be resent"
                )}
              </span>
            </span>
            <span class="actions">
              {!kept && (
                <Button
                  action={action}
                  class="quiet"
                  label={`Resend the score of ${learner.name}`}
                  does={() => resend({ id })}
                >
                  Resend
                </Button>
              )}
              {mayReplace && (
                <Button
                  action={action}
                  class="quiet"
                  label={`Replace the mark of ${learner.name}`}
                  does={() => replace(id, learner.name)}
                >
                  Replace
                </Button>
              )}
              <Button
                action={action}
                class="quiet"
                label={`Dismiss the delivery for ${learner.name}`}
                does={() => dismiss(id)}
              >
                Dismiss
              </Button>
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Deliveries({ failures, linkTo }: Props) {
  const api = useApi();
  const action = useAction();

  async function resend(choice: Choice): Promise<string> {
    const { id, alike } = choice;
    const left = await api.call<Failures>("POST", "/api/deliveries/resend", choice);
    await failures.reload();
    if (alike) return "The marks are being replaced, and leave this list as they arrive. A large class takes a while.";
    if (id === undefined && !choice.replace && left.total > 0 && left.deliveries.every(({ failure }) => failure.kept))
      throw new Error("The LMS's own marks were left as they are. Use Replace to send these scores all the same.");
    if (id === undefined && left.total > 0)
      throw new Error(`${counted(left.total, "score")} did not arrive yet. A long list is sent over several minutes.`);
    if (left.deliveries.some((delivery) => delivery.id === id))
      throw new Error("It has still not arrived. The list shows the latest reply.");
    return "Delivered.";
  }

  async function dismiss(id?: number): Promise<string> {
    await api.call("POST", "/api/deliveries/dismiss", { id });
    await failures.reload();
    return "Dismissed. A score is tried again when it changes, or when its student next opens the activity.";
  }

  async function sendUnseen(): Promise<string | undefined> {
    const body = "Where Tollens could not see the LMS's mark, the score here replaces it, even if that is lower.";
    if (await ask({ title: "Send without checking?", body, agree: "Send", isDestructive: true }))
      return resend({ replace: true });
  }

  return (
    <Loaded from={failures}>
      {({ deliveries, total }) => (
        <div class="column">
          <h2 class="visually-hidden">Failed deliveries</h2>
          {total > 0 && (
            <>
              <p>
                These scores are safe here, but have not reached their receiver. Most failures are retried for three
                days.
              </p>
              <div class="actions">
                <Button action={action} class="primary" does={() => resend({})}>
                  Resend all
                </Button>
                {deliveries.some(isUnknown) && (
                  <Button action={action} does={sendUnseen}>
                    Send without checking
                  </Button>
                )}
                <Button action={action} does={() => dismiss()}>
                  Dismiss all
                </Button>
              </div>
            </>
          )}
          <div class="pinned">
            <Outcome of={action} />
          </div>
          {total === 0 && (
            <p class="note">No delivery is failing. If a score cannot be sent, it shows here with the reason.</p>
          )}
          {byCause(deliveries).map(([cause, alike]) => (
            <Cause
              key={cause}
              deliveries={alike}
              hasSeveral={deliveries.filter((one) => isKeptLike(one, alike[0])).length > 1}
              linkTo={linkTo}
              action={action}
              resend={resend}
              dismiss={dismiss}
            />
          ))}
          {total > deliveries.length && (
            <p class="note">
              These are the first {deliveries.length} of {figure(total)}.
            </p>
          )}
        </div>
      )}
    </Loaded>
  );
}
