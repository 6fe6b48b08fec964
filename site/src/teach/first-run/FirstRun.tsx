import { ensureLtiKey } from "../../../../shared/lti-key.ts";
import type { Examples, SecretCheck } from "../../../../worker/api.ts";
import { useApi } from "../client.ts";
import { Button, Outcome, useAction } from "../parts/action.tsx";
import { Loaded, useLoad } from "../parts/load.tsx";
import { hrefTo } from "../route.ts";
import { addOffer, isMissing, loadTaken, type Offer, offersOf } from "./offers.ts";

function Entry({ offer, taken, reload }: { offer: Offer; taken: Set<string>; reload: () => Promise<void> }) {
  const api = useApi();
  const action = useAction();
  const { title, course, quizzes } = offer;
  const verb = action.isBusy ? "Adding…" : "Add";

  async function add(): Promise<string> {
    await addOffer(api, offer);
    await reload();
    return `Added: ${title}.`;
  }

  return (
    <li class="spread">
      <div>
        <strong>{title}</strong>
        <p class="note">{quizzes.map((quiz) => quiz.title + (quiz.practice ? "" : " (graded)")).join(" · ")}</p>
        <Outcome of={action} />
      </div>
      {isMissing(offer, taken) ? (
        <Button action={action} does={add} label={`${verb} ${title}`}>
          {verb}
        </Button>
      ) : (
        <a
          class="aside-link"
          href={course ? hrefTo("course", course.id) : hrefTo("quizzes")}
          aria-label={`Open ${title}`}
        >
          Open
        </a>
      )}
    </li>
  );
}

export function ExampleOffers() {
  const api = useApi();
  const offers = useLoad(async () => offersOf(await api.get<Examples>("/api/examples")));
  const taken = useLoad(() => loadTaken(api));
  const list = (all: Offer[], have: Set<string>) =>
    all.length > 0 ? (
      <ul class="entries">
        {all.map((offer) => (
          <Entry key={offer.course?.id ?? ""} offer={offer} taken={have} reload={taken.reload} />
        ))}
      </ul>
    ) : (
      <p class="empty">This site was built with no examples.</p>
    );
  return (
    <>
      <p>
        Each is yours to edit, and adding one replaces nothing. The examples' answers are in Tollens's source, so change
        the questions before marks count.
      </p>
      <Loaded from={offers}>{(all) => <Loaded from={taken}>{(have) => list(all, have)}</Loaded>}</Loaded>
    </>
  );
}

/** What the owner sees while the site has no quiz. */
export function FirstRun() {
  const api = useApi();
  // A site that was deployed with no terminal has no key until a browser makes one.
  const key = useLoad(() => ensureLtiKey(api).then(() => true));
  return (
    <>
      <p class="lead">Your site is running. Write a quiz of your own, or start from an example.</p>
      <h2>Example courses and quizzes</h2>
      <ExampleOffers />
      <h2>If you use an LMS</h2>
      <Loaded from={key}>
        {() => (
          <p>
            The signing key is ready. <a href={hrefTo("connections", "lms")}>Connect Moodle, Canvas or another LMS</a>.
          </p>
        )}
      </Loaded>
    </>
  );
}

export function SecretWarning() {
  const api = useApi();
  const weak = useLoad(() => api.get<SecretCheck>("/api/secret-check")).value?.weak ?? [];
  if (weak.length === 0) return null;
  return (
    <p class="notice caution">
      {weak.join(" and ")} could be guessed. Give each secret 32 or more random letters and digits of its own, in the
      Worker's settings at Cloudflare.
      {weak.includes("TOLLENS_SECRET") && " A new TOLLENS_SECRET ends every student's link, so choose a quiet time."}
    </p>
  );
}
