import { base64url, importJWK, SignJWT } from "jose";
import { deploymentSecret, openWith } from "../access/secrets.ts";
import { grantSchema, type LmsServices, lmsServices } from "../delivery/lms/services.ts";
import { emptyOutbox } from "../delivery/outbox/empty.ts";
import type { Sender } from "../delivery/outbox/sender.ts";
import { ltiSender } from "../delivery/senders/lti.ts";
import type { Env } from "../env.ts";
import { callOut } from "../http/outbound.ts";

/** Shaped like a sealed secret, and opened by none. */
const SEALED = `${base64url.encode('{"alg":"dir","enc":"A256GCM"}')}..${"A".repeat(16)}.AAAA.${"A".repeat(22)}`;

/** What getting an access token takes, as far as it can go with no key. */
async function rehearseToken(env: Env): Promise<void> {
  const secret = deploymentSecret(env);
  await openWith([secret], SEALED);
  const key = await importJWK({ kty: "oct", k: base64url.encode(secret) }, "HS256");
  await new SignJWT({ iat: 0 }).setProtectedHeader({ alg: "HS256" }).sign(key);
  grantSchema.parse({ access_token: String(new URLSearchParams({ scope: "" })), expires_in: 1, scope: "" });
  // No address is ever called.
  await callOut(env, "").catch(() => {});
}

/** Takes a score from the outbox to an LMS that is only played here, and gives what was posted. */
export async function rehearseDelivery(env: Env): Promise<string[]> {
  const posted: string[] = [];
  const text = '[{"userId":"0","resultScore":0,"resultMaximum":1}]';
  const played: LmsServices = {
    async call(platform, request) {
      // It stops for want of a signing key.
      await lmsServices(env)
        .call(platform, { ...request, signal: AbortSignal.abort() })
        .catch(() => {});
      if (request.body) posted.push(request.body());
      return { status: 200, ok: true, headers: new Response(null).headers, text };
    },
  };
  const sender: Sender = (...given) => ltiSender(...given, played);
  await emptyOutbox(env, { lti: sender, webhook: sender }, 0);
  await rehearseToken(env);
  return posted;
}
