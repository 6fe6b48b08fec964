import { randomId } from "../../access/secrets.ts";
import { lmsServices } from "../../delivery/lms/services.ts";
import { type Env, isOnFreePlan } from "../../env.ts";
import { checkOutbound, NoReply } from "../../http/outbound.ts";
import { Problem } from "../../http/problem.ts";
import type { Call } from "../../http/route.ts";
import { loadPlatform } from "../../records/lti/platforms.ts";
import { beginReading, failReading, findLmsRoster, type Reading, saveRosterPage } from "../../records/lti/rosters.ts";
import { ROSTER_SCOPE } from "../../records/lti/spec.ts";
import type { Launch } from "./claims.ts";
import { RosterFailure, type RosterPage, rosterPageOf } from "./roster-page.ts";

const PAGE_SIZE = 200;
const MOST_MEMBERS = 10_000;
const MOST_PAGES = 400;
/** No page is begun after this much work in one request, which at a launch has other work too. */
const shareFor = (env: Env) => ({ subrequests: 12, members: isOnFreePlan(env) ? PAGE_SIZE : 2 * PAGE_SIZE });

const headers = { Accept: "application/vnd.ims.lti-nrps.v2.membershipcontainer+json" };

function failureOf(error: unknown): RosterFailure {
  if (error instanceof RosterFailure) return error;
  if (error instanceof NoReply || error instanceof Problem)
    return new RosterFailure(error.message, error instanceof NoReply);
  throw error;
}

function readingAfter(reading: Reading, { listed, isWhole, next }: RosterPage): Reading {
  const [seen, pages] = [[...new Set([...reading.seen, ...listed])], reading.pages + 1];
  if (seen.length > MOST_MEMBERS) throw new RosterFailure("The roster has more than 10,000 members.");
  const isRepeat = listed.length > 0 && seen.length === reading.seen.length;
  if (next && (isRepeat || pages >= MOST_PAGES)) throw new RosterFailure("The pages of the LMS's roster do not end.");
  return { ...reading, turn: randomId(), next, pages, seen, isWhole: reading.isWhole && isWhole && !isRepeat };
}

/** Reads some more pages of a roster whose reading has begun. What goes wrong is kept for the teacher to see. */
export async function readRoster({ env, db, now }: Call, course: string): Promise<void> {
  const roster = await findLmsRoster(db, course);
  if (!roster?.reading) return;
  const platform = await loadPlatform(db, roster.platform);
  const [share, spent] = [shareFor(env), { subrequests: 0, members: 0 }];
  const services = lmsServices(env, { spend: () => spent.subrequests++ });
  let { reading } = roster;
  try {
    // Without a limit Moodle sends everyone at once, which may be more than we take of a reply.
    const start = checkOutbound(env, roster.url);
    start.searchParams.set("limit", String(PAGE_SIZE));
    while (spent.subrequests < share.subrequests && spent.members < share.members) {
      const url = reading.next ?? start.href;
      const page = rosterPageOf(await services.call(platform, { scope: ROSTER_SCOPE, url, headers }), url, roster);
      const after = readingAfter(reading, page);
      if (!(await saveRosterPage(db, roster, page.students, [reading, after], now)) || !after.next) return;
      reading = after;
      spent.subrequests++;
      spent.members += page.listed.length;
    }
  } catch (error) {
    await failReading(db, course, reading, failureOf(error));
  }
}

/** A teacher's launch does not wait for the LMS. Their page finishes what is left. */
export async function startRoster(
  call: Call,
  platform: string,
  { deployment, course: { context } }: Extract<Launch, { link: unknown }>,
): Promise<void> {
  const course = await beginReading(call.db, { platform, deployment, context }, call.now);
  if (course) call.later(readRoster(call, course));
}
