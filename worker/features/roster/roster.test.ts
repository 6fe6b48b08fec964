import { env } from "cloudflare:workers";
import { beforeEach, expect, test } from "vitest";
import { writeWorkbook } from "../../../shared/quiz/sheets/xlsx/write.ts";
import { encoded } from "../../../shared/quiz/testing/encoded.ts";
import { asOwner, call, gradebook, learnerWith, metered, ok, owner, publish, refusal } from "../../testing/api.ts";

const send = (file, query = "") => asOwner(`POST /api/quizzes/logic/roster?${query}`, file);
const upload = (file, query?) => ok(send(file, query));
const listed = async () => (await ok(asOwner("GET /api/quizzes/logic/roster"))).learners;
const open = ({ link }) => learnerWith(link.split("#token=")[1]);

beforeEach(async () => void (await publish({ access: "enrolled" })));

test("each student gets a personal link, which opens the enrolled quiz", async () => {
  const { learners, added } = await upload("Name,Student ID,Email\r\nAda,007,ada@example.org\r\nBo,008,\r\n");
  expect(added).toBe(2);
  const ada = open(learners[0]);
  expect((await ok(call("GET /api/quizzes/logic", { token: ada.token }))).questions).toHaveLength(2);
  await ada.answer("both", "p & q");
  expect(await gradebook()).toMatchObject([
    { name: "Ada", externalId: "007", score: 2 },
    { name: "Bo", score: 0 },
  ]);
  expect((await asOwner("GET /api/quizzes/logic/roster.csv")).text).toContain(learners[1].link);
});

test("uploading again keeps work and links, through a new name, lost zeros or other columns", async () => {
  const first = await upload("Name,Student ID,Email\nAda,007,ada@example.org\nBo,008,bo@example.org\nCy,009,\n");
  await open(first.learners[0]).answer("both", "p & q");
  const second = await upload("Student ID;Name\n7;Ada King\n10;Di\n");
  expect(second).toMatchObject({ added: 1, kept: 1, absent: [first.learners[1].id, first.learners[2].id] });
  expect(await upload("Email,Name\nBO@example.org,Bo\n")).toMatchObject({ added: 0, kept: 1 });
  expect(second.learners[0]).toMatchObject({
    name: "Ada King",
    email: "ada@example.org",
    link: first.learners[0].link,
  });
  expect((await open(first.learners[0]).progress()).score).toBe(2);
});

test("a newcomer does not take over a leaver's work through an address that others share", async () => {
  const first = await upload("Name,Student ID,Email\nAda,1,none@example.org\nBo,2,none@example.org\n");
  const second = await upload("Name,Student ID,Email\nAda,1,none@example.org\nCy,3,none@example.org\n");
  expect(second).toMatchObject({ added: 1, kept: 1, absent: [first.learners[1].id] });
});

test("two students with one name are two learners", async () => {
  expect(await upload("Name,ID\nAda,1\nAda,2\n")).toMatchObject({ added: 2 });
  expect(await upload("Name,ID\nAda,2\nAda,3\n")).toMatchObject({ added: 1, kept: 1 });
});

const header = "Name,SID,Email\n";
const ann = "Ann Lee,4107,ann@x.edu";

test.each([
  ["a corrected spelling", "Anne Lee,4107,ann@x.edu"],
  ["a corrected spelling, in a file without addresses", "Anne Lea,4107,"],
  ["a changed surname", "Ann King,4107,ann@x.edu"],
  ["a changed surname, in a file without addresses", '"King, Ann",4107,'],
  ["a new address", "Ann Lee,4107,lee@y.edu"],
  ["a new id", "Ann Lee,9001,ann@x.edu"],
])("%s is the same person", async (_, row) => {
  const { learners } = await upload(header + ann);
  expect(await upload(header + row)).toMatchObject({ added: 0, kept: 1, learners: [{ link: learners[0].link }] });
});

test.each(["Bo Kim,4107,bo@x.edu", "Ann Kim,4107,kim@x.edu", "Dan Lee,04107,", "Bo Kim,4107,"])(
  "an id that comes back as %s is refused",
  async (row) => {
    const { learners } = await upload(header + ann);
    const { status, body } = await send(`${header}${row}\nCy Ra,4300,`);
    expect([status, body.code]).toEqual([422, "bad-roster"]);
    expect(body.conflicts).toMatchObject([{ row: 2, learner: { id: learners[0].id, name: "Ann Lee" } }]);
    expect(await listed()).toEqual(learners);
  },
);

test("the instructor says whether such a row is one person or two", async () => {
  const [{ id, link }] = (await upload(header + ann)).learners;
  expect((await upload(`${header}Ann Kim,4107,kim@x.edu`, `same=${id}`)).learners).toMatchObject([
    { name: "Ann Kim", link },
  ]);
  expect((await upload(`${header}Bo Ra,4107,bo@x.edu`, `different=${id}`)).learners).toMatchObject([
    { name: "Ann Kim", externalId: null, link },
    { name: "Bo Ra", externalId: "4107" },
  ]);
});

test("when ids change places, work stays with the name and address", async () => {
  const { learners } = await upload(`${header}${ann}\nBo Kim,4212,bo@x.edu`);
  expect((await upload(`${header}Bo Kim,4107,bo@x.edu\nAnn Lee,4212,ann@x.edu`)).learners).toMatchObject([
    { name: "Ann Lee", externalId: "4212", link: learners[0].link },
    { name: "Bo Kim", externalId: "4107", link: learners[1].link },
  ]);
});

test("alike names that change places are not taken for corrections", async () => {
  await upload("Name,SID\nAnn Lee,4107\nAnn Kim,4212");
  expect(await refusal(send("Name,SID\nAnn Kim,4107\nAnn Lee,4212"))).toBe("422 bad-roster");
});

test("without ids, a name with a new address is the same person only in the same class", async () => {
  await upload("Name,Email\nAnn Lee,ann@x.edu\nBo Kim,bo@x.edu");
  expect(await upload("Name,Email\nAnn Lee,lee@y.edu\nBo Kim,bo@x.edu")).toMatchObject({
    kept: 2,
    warnings: ["“Ann Lee” now has the address “lee@y.edu”."],
  });
  expect(await upload("Name,Email\nAnn Lee,al@z.edu\nCy Ra,cy@z.edu")).toMatchObject({ added: 2 });
});

test.each([
  ["a dropped id", header + ann, ["ann@x.edu", "Ann Lee", "ann@x.edu"], "4107"],
  ["a dropped id and a lost first name", "Vorname,Name,ID-Nummer\nAnn,Annis,4107", ["Annis", "Annis", null], "4107"],
  ["an id as a float", "Name,ID\nAnn Lee,4107.0", ["4107.0", "Ann Lee", null], "4107"],
  ["a user name for an id", "Name,Username,SID\nAnn Lee,al,4107", ["al", "Ann Lee", null], "4107"],
  ["a row number and no name", "ID;ФИО\n1;Анна Ли\n2;Олег Ким", ["1", "1", null], "Анна Ли"],
  [
    "a garbled name",
    encoded("Name,SID\nАнна Орлова,4107", "windows-1251"),
    ["Àííà Îðëîâà", "Àííà Îðëîâà", null],
    "4107",
  ],
])("a learner whom version 1.0 stored with %s is found again", async (_, file, stored, externalId) => {
  const insert = `INSERT INTO learners (quiz, source, external_id, name, email, key, created_at)
    VALUES ('logic', 'roster', ?, ?, ?, 'key', '2027-01-01T00:00:00.000Z')`;
  await env.DB.prepare(insert)
    .bind(...stored)
    .run();
  const { kept, absent, learners } = await upload(file);
  expect([kept, absent, learners[0].externalId]).toEqual([1, [], externalId]);
});

test("a preview says which column is what, and saves nothing", async () => {
  expect(await upload(header + ann, "preview=true&email=none")).toMatchObject({
    saved: false,
    added: 1,
    columns: [{ takenAs: ["name"] }, { heading: "SID", takenAs: ["id"] }, { takenAs: [] }],
    sample: [{ externalId: "4107", name: "Ann Lee", email: null }],
  });
  expect(await listed()).toEqual([]);
});

test("an unclear encoding is refused until it is named", async () => {
  const file = encoded("Name\nAli Yıldız", "windows-1254");
  expect(await refusal(send(file))).toBe("422 bad-roster");
  expect((await upload(file, "encoding=windows-1254")).learners).toMatchObject([{ name: "Ali Yıldız" }]);
});

test("a workbook is a roster", async () => {
  const { learners, encoding } = await upload(
    writeWorkbook([
      ["Name", "SID"],
      ["Ann Lee", 4107],
    ]),
  );
  expect([learners, encoding]).toMatchObject([[{ name: "Ann Lee", externalId: "4107" }], null]);
});

test("a revoked link stays revoked through an upload", async () => {
  const { learners } = await upload("Name,ID\nAda,1\n");
  await asOwner(`DELETE /api/quizzes/logic/learners/${learners[0].id}/link`);
  expect((await upload("Name,ID\nAda,1\n")).learners).toMatchObject([{ revoked: true, link: null }]);
});

test("a file that is no roster is refused with the reason", async () => {
  expect(await refusal(asOwner("POST /api/quizzes/logic/roster", ""))).toBe("422 bad-roster");
});

test("2,000 students take a handful of queries", async () => {
  const body = `Name,ID\n${Array.from({ length: 2000 }, (_, id) => `Student ${id},s${id}`).join("\n")}`;
  const { meter, bindings } = metered();
  expect(await ok(call("POST /api/quizzes/logic/roster", { token: owner, body, bindings }))).toMatchObject({
    added: 2000,
  });
  expect(meter.queries).toBeLessThan(10);
});

test("an upload that asks for no links enrols everyone, and lists nobody", async () => {
  await publish();
  const file = "Name,ID\nAda,s1\nBo,s2";
  await ok(asOwner("PUT /api/courses/term", { title: "Term", quizzes: [] }));
  for (const [path, list] of Object.entries({ "quizzes/logic": "learners", "courses/term": "students" })) {
    expect(await ok(asOwner(`POST /api/${path}/roster?links=false`, file))).toMatchObject({ added: 2, [list]: [] });
    expect((await ok(asOwner(`GET /api/${path}/roster`)))[list]).toHaveLength(2);
  }
});
