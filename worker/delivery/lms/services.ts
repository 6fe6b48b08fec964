import * as z from "zod";
import { randomId } from "../../access/secrets.ts";
import type { Env } from "../../env.ts";
import { callOut, checkOutbound, jsonOf, type Received, timeLimit } from "../../http/outbound.ts";
import { loadSigner, type Signer } from "../../records/lti/keys.ts";
import { checkEnabled } from "../../records/lti/platforms.ts";
import type { Platform } from "../../records/shapes/lti.ts";

/** By platform and scope, since a token is good only for what it was asked for. */
const accessTokens = new Map<string, { token: string; expires: number }>();

export const grantSchema = z.object({
  access_token: z.string().regex(/^[!-~]+$/),
  expires_in: z.coerce.number().catch(600),
  /** An LMS may grant less than it was asked for. */
  scope: z.string().optional().catch(undefined),
});

interface ServiceRequest {
  scope: string;
  /** The scope of the call that is likely to follow. One token for both saves a signature and a call. */
  nextScope?: string;
  url: string;
  method?: "POST";
  headers: Record<string, string>;
  /** Called as the request leaves. */
  body?: () => string;
  signal?: AbortSignal;
}

export interface ServiceReply extends Received {
  /** It is the refusal of an access token, and the service was not called. */
  isUngranted?: boolean;
}

export interface LmsServices {
  /** Makes at most four subrequests. Throws `NoReply`, or a `Problem` for what needs a person. */
  call: (platform: Platform, request: ServiceRequest) => Promise<ServiceReply>;
}

/** What hears of the work, and may throw in `spend` to stop a subrequest. */
interface Meter {
  spend: () => void;
  noteSigning?: () => void;
  noteReply?: (text: string) => void;
}

/** One invocation's calls to LMSs' services, with access tokens. */
export function lmsServices(env: Env, meter?: Meter): LmsServices {
  let signer: Promise<Signer> | undefined;
  /** By platform and scope. Each token costs a signature, so an LMS that refuses them all is not asked again and again. */
  const renewed = new Set<string>();
  const refusals = new Map<string, ServiceReply>();

  async function accessToken(
    platform: Platform,
    { scope, nextScope }: ServiceRequest,
    signal: AbortSignal,
  ): Promise<string | ServiceReply> {
    const { id, clientId, tokenUrl, audience } = platform;
    const kept = accessTokens.get(`${id} ${scope}`);
    if (kept && kept.expires > Date.now()) return kept.token;
    const refusal = refusals.get(`${id} ${scope}`);
    if (refusal) return refusal;
    meter?.spend();
    meter?.noteSigning?.();
    signer ??= loadSigner(env);
    const claims = { iss: clientId, sub: clientId, aud: audience ?? tokenUrl, jti: randomId() };
    const form = new URLSearchParams({
      grant_type: "client_credentials",
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      client_assertion: await (await signer)(claims),
      scope: nextScope ? `${scope} ${nextScope}` : scope,
    });
    const headers = { "Content-Type": "application/x-www-form-urlencoded", Accept: "application/json" };
    const received = await callOut(env, tokenUrl, { method: "POST", headers, body: String(form), signal });
    meter?.noteReply?.(received.text);
    const { data: grant } = grantSchema.safeParse(jsonOf(received));
    if (!received.ok || !grant) {
      const text = `The LMS gave no access token. ${received.ok ? "" : received.text}`;
      const refused = { ...received, ok: false, text, isUngranted: true };
      refusals.set(`${id} ${scope}`, refused);
      return refused;
    }
    const expires = Date.now() + (grant.expires_in - 60) * 1000;
    const granted = nextScope && (grant.scope?.includes(nextScope) ?? true) ? [scope, nextScope] : [scope];
    for (const one of granted) accessTokens.set(`${id} ${one}`, { token: grant.access_token, expires });
    return grant.access_token;
  }

  return {
    async call(platform, request) {
      const { scope, url, method, headers, body, signal = timeLimit() } = request;
      checkEnabled(platform);
      checkOutbound(env, url);
      const key = `${platform.id} ${scope}`;
      for (;;) {
        const token = await accessToken(platform, request, signal);
        if (typeof token !== "string") return token;
        const signed = { ...headers, Authorization: `Bearer ${token}` };
        meter?.spend();
        const received = await callOut(env, url, { method, headers: signed, body: body?.(), signal });
        meter?.noteReply?.(received.text);
        if (received.status !== 401 || renewed.has(key)) return received;
        renewed.add(key);
        accessTokens.delete(key);
      }
    },
  };
}
