import { newPrivateKey } from "../../../../shared/lti-key.ts";
import type { LtiTool } from "../../../../worker/api.ts";
import { Moment } from "../../controls/Moment.tsx";
import { useApi } from "../client.ts";
import { Button, Outcome, useAction } from "../parts/action.tsx";
import { ask } from "../parts/ask.tsx";

export function Keys({ keys, onChange }: { keys: LtiTool["keys"]; onChange: () => Promise<void> }) {
  const api = useApi();
  const action = useAction();
  const isFirst = keys.length === 0;

  async function rotate(): Promise<string | undefined> {
    const question = {
      title: "Rotate the signing key?",
      body: "The new key is published now and takes over in an hour. An LMS that uses the keyset URL needs no change.",
      option: "Withdraw the old key now, because it has leaked",
      agree: "Rotate",
    };
    const agreed = isFirst ? { isTicked: false } : await ask(question);
    if (!agreed) return;
    await api.call("POST", "/api/lti/keys", { privateKey: await newPrivateKey(), immediately: agreed.isTicked });
    await onChange();
    return isFirst || agreed.isTicked ? "The new key is in use." : "The new key takes over in an hour.";
  }

  return (
    <>
      <h2>Signing keys</h2>
      {isFirst ? (
        <p class="notice caution">
          There is no key yet. Without one, teachers cannot pick a quiz and no score goes back.
        </p>
      ) : (
        <ul class="keyring" aria-label="Signing keys">
          {keys.map(({ id, signsFrom, publishedUntil }) => (
            <li key={id}>
              <code>{id.slice(0, 8)}</code>{" "}
              <span class="note">
                signs from <Moment isBrief at={signsFrom} />
                {publishedUntil && (
                  <>
                    , withdrawn <Moment isBrief at={publishedUntil} />
                  </>
                )}
              </span>
            </li>
          ))}
        </ul>
      )}
      <Button action={action} does={rotate}>
        {isFirst ? "Make a key" : "Rotate the key"}
      </Button>
      <Outcome of={action} />
    </>
  );
}
