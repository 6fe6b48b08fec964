import { beforeEach, expect, test, vi } from "vitest";
import { asOwner, call, countOf, gradebook, metered, ok, publish, receiveWith, wait } from "../../testing/api.ts";
import { invitation, register, registeredLms, student, teacher } from "../../testing/lms/browser.ts";
import { LTI, ROLE } from "../../testing/lms/platform.ts";
import { member, ROSTER_SCOPE, withRoster } from "../../testing/lms/roster.ts";

beforeEach(async () => void (await publish()));

async function classOf(members, family = "moodle") {
  const lms = await registeredLms(family);
  const roster = withRoster(lms, members);
  receiveWith(roster.respond);
  const { token, id } = await teacher(lms, { claims: roster.claims });
  const path = `/api/courses/${id}/lms-roster`;
  return {
    lms,
    roster,
    token,
    id,
    status: () => ok(call(`GET ${path}`, { token })),
    read(bindings?) {
      wait(1);
      return ok(call(`POST ${path}`, { token, bindings }));
    },
    left: async () => (await gradebook(token)).filter(({ leftAt }) => leftAt).map(({ name }) => name),
  };
}

const many = (count) => Array.from({ length: count }, (_, index) => member(String(index)));

test("a teacher's launch lists the students who have not started, and no staff", async () => {
  const { lms, token, status } = await classOf([
    member(4, { name: "Tom &amp; Co" }),
    member("5", { lis_person_sourcedid: "", roles: [`${ROLE}membership#Learner`] }),
    member("t"),
    member("u", { roles: ["Instructor"] }),
    member("v", { roles: [`${ROLE}membership#Mentor`] }),
    member("w", { status: "Inactive" }),
  ]);
  expect((await gradebook(token)).map(({ name, externalId }) => [name, externalId])).toEqual([
    ["Tom & Co", "S4"],
    ["Person 5", "5"],
  ]);
  expect([await status(), lms.posts]).toMatchObject([{ isReading: false, failure: null }, []]);
});

test("someone who leaves is marked, keeps their work, and is unmarked on coming back", async () => {
  const { lms, roster, token, id, read, left } = await classOf([member("4"), member("5")]);
  await (await student(lms, "4", { claims: roster.claims })).answer("both", "p & q");
  roster.members = [member("5")];
  await read();
  expect([await left(), (await gradebook(token))[0].score]).toEqual([["Person 4"], 2]);
  expect((await ok(call(`GET /api/courses/${id}/gradebook`, { token }))).students[0].leftAt).toBeTruthy();
  const { changes } = await ok(call(`GET /api/courses/${id}/log`, { token }));
  expect(changes.slice(0, 2).map(({ detail }) => detail)).toEqual([{ left: 1 }, { added: 2 }]);
  await student(lms, "4", { claims: roster.claims });
  expect(await left()).toEqual([]);
});

test("a mark given to someone who has never launched goes to the LMS", async () => {
  const { lms, token } = await classOf([member("4")]);
  const [{ id }] = await gradebook(token);
  await ok(
    call(`PUT /api/quizzes/logic/learners/${id}/overrides/both`, { token, body: { points: 2, reason: "On paper" } }),
  );
  expect(lms.posts).toMatchObject([{ userId: "4", scoreGiven: 2 }]);
});

const only = (more, Link = "") => Response.json({ members: [member("5")], ...more }, { headers: { Link } });

test.each([
  ["is empty", () => only({ members: [] }), null],
  ["has an unreadable member", () => only({ members: [member("5"), { name: "?" }] }), null],
  ["has no body", () => new Response(), /cut off/],
  ["is cut off", () => new Response('{"members":[{"user_id":"5","roles":[]}'), /cut off/],
  ["is another course's", () => only({ context: { id: "other" } }), /another course/],
  ["goes on at another host", () => only({}, '<https://other.example.org/members>; rel="next"'), /another host/],
  ["never ends", () => only({}, "</members?again>; rel=next"), /do not end/],
  ["is refused", () => new Response(null, { status: 403 }), /updating/],
  ["does not come", () => Promise.reject(new Error("down")), /could not be reached/],
])("a roster that %s marks nobody as gone", async (_, instead, failure) => {
  const { lms, roster, read, left } = await classOf([member("4"), member("5")]);
  roster.instead = instead;
  expect(await read()).toMatchObject({ isReading: false, failure: failure && expect.stringMatching(failure) });
  expect([await left(), await countOf("students")]).toEqual([[], 2]);
  expect(new Set(vi.mocked(fetch).mock.calls.map(([url]) => url.origin))).toEqual(new Set([lms.origin]));
});

test("a long roster is read in bounded parts, and goes on from where it failed", async () => {
  const { roster, read, status } = await classOf(many(720), "canvas");
  expect(await status()).toMatchObject({ isReading: true, readAt: null });
  roster.instead = (from) => (from === 200 ? new Response(null, { status: 503 }) : undefined);
  expect((await read()).failure).toMatch(/503/);
  roster.instead = undefined;
  const { meter, bindings } = metered();
  vi.mocked(fetch).mockClear();
  expect((await read(bindings)).isReading).toBe(true);
  expect(meter.queries + vi.mocked(fetch).mock.calls.length).toBeLessThan(25);
  expect((await read()).isReading).toBe(true);
  expect(await read()).toMatchObject({ isReading: false, failure: null });
  expect([await countOf("students WHERE left_at IS NULL"), roster.asked.length]).toEqual([720, 16]);
});

test("an unchanged roster writes no student", async () => {
  const { read } = await classOf(many(100));
  const { meter, bindings } = metered();
  await read(bindings);
  expect(meter.written).toBeLessThan(5);
});

test("an update gives an old registration the roster, and keeps its courses and the administrator's parameters", async () => {
  const lms = await registeredLms();
  const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
  lms.tool.scope = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
  lms.tool[TOOL].custom_parameters = { quiz: "logic\r" };
  await (await student(lms, "4")).answer("both", "p & q");
  const { token, id } = await teacher(lms);
  expect(await ok(call(`POST /api/courses/${id}/lms-roster`, { token }))).toMatchObject({ isOffered: false });
  const before = (await ok(asOwner("GET /api/lti"))).platforms;

  const isAsking = ({ method, url }) => method === "GET" && url.endsWith("/register");
  receiveWith((request) => (isAsking(request) ? Response.json(lms.tool) : lms.respond(request)));
  expect(await register(lms, await invitation())).toMatchObject({ step: "registered", isUpdate: true });
  expect(lms.tool.scope).toContain(ROSTER_SCOPE);
  expect(lms.tool[TOOL].custom_parameters).toMatchObject({ quiz: "logic", context_history: "$Context.id.history" });
  expect((await ok(asOwner("GET /api/lti"))).platforms).toEqual(before);
  expect([lms.markOf("4"), (await gradebook((await teacher(lms)).token))[0].score]).toEqual(["2/3", 2]);
});

test("an update brings in no other school's deployment", async () => {
  const lms = await registeredLms();
  lms.deployment = "another";
  await register(lms, await invitation());
  expect((await ok(asOwner("GET /api/lti"))).platforms).toMatchObject([{ deployments: ["deployment-1"] }]);
});

test("a variable that was not filled is nobody's id", async () => {
  const lms = await registeredLms("canvas");
  const claims = { [`${LTI}lis`]: { person_sourcedid: "$Person.sourcedId" } };
  await student(lms, "4", { claims });
  await student(lms, "5", { claims, custom: { person_id: "0042" } });
  expect((await gradebook()).map(({ externalId }) => externalId)).toEqual(["4", "0042"]);
});
