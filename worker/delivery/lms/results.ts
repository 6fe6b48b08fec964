import * as z from "zod";
import type { Env } from "../../env.ts";
import { checkOutbound, jsonOf } from "../../http/outbound.ts";
import { RESULT_SCOPE, SCORE_SCOPE } from "../../records/lti/spec.ts";
import type { Platform } from "../../records/shapes/lti.ts";
import { stampIn } from "./canvas-stamp.ts";
import type { LmsServices, ServiceReply } from "./services.ts";

/** A column of an LMS's gradebook, and the means to call it. */
export interface Column {
  env: Env;
  services: LmsServices;
  platform: Platform;
  lineItem: string;
}

export interface LmsMark {
  score: number;
  maximum: number;
}

export interface ReadMark extends LmsMark {
  /** The share of full marks that Tollens last sent, if the LMS kept its stamp. */
  stamp: number | undefined;
}

/** Some LMSs quote their numbers. */
const amount = z.union([z.number(), z.string().regex(/^-?\d+(\.\d+)?$/)]).transform(Number);

const resultsSchema = z.array(
  z.object({
    userId: z.union([z.string(), z.number()]).transform(String),
    resultScore: amount.nullish(),
    resultMaximum: amount.nullish(),
    comment: z.unknown().optional(),
  }),
);

const PAGE_SIZE = 500;

export function serviceOf({ env, lineItem }: Column, service: "scores" | "results"): URL {
  const url = checkOutbound(env, lineItem);
  url.pathname = `${url.pathname.replace(/\/$/, "")}/${service}`;
  return url;
}

/** Moodle writes this header with curly quotes and HTML's ampersands. */
const nextPageOf = ({ headers }: ServiceReply): string | undefined =>
  /<([^>]*)>[^<]*?rel=\W*next/.exec(headers.get("Link") ?? "")?.[1]?.replaceAll("&amp;", "&");

/** The marks by user, of one or of all. Whoever is left out has none. Anything less sure gives the reply at fault. */
export async function readMarks(
  column: Column,
  mostPages: number,
  user?: string,
): Promise<Map<string, ReadMark> | ServiceReply> {
  const first = serviceOf(column, "results");
  first.searchParams.set(user === undefined ? "limit" : "user_id", user ?? String(PAGE_SIZE));
  const headers = { Accept: "application/vnd.ims.lis.v2.resultcontainer+json" };
  const marks = new Map<string, ReadMark>();
  for (let [url, pages] = [first, 1]; ; pages++) {
    const request = { scope: RESULT_SCOPE, nextScope: SCORE_SCOPE, url: url.href, headers };
    const reply = await column.services.call(column.platform, request);
    if (!reply.ok) return reply;
    const { data: results } = resultsSchema.safeParse(jsonOf(reply));
    if (!results) return { ...reply, ok: false, text: "The reply was not a list of marks." };
    for (const { userId, resultScore, resultMaximum, comment } of results)
      if (typeof resultScore === "number")
        marks.set(userId, { score: resultScore, maximum: resultMaximum || 1, stamp: stampIn(comment) });
    const next = nextPageOf(reply);
    if (next === undefined || results.some(({ userId }) => userId === user)) return marks;
    const following = URL.parse(next, url.href);
    // The access token goes to no other host.
    if (following?.origin !== first.origin || pages === mostPages)
      return { ...reply, ok: false, text: "The list of marks could not be read to its end." };
    url = following;
  }
}
