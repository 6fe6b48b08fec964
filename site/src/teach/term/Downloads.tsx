import { useState } from "preact/hooks";
import { lmsNames, matchKeys, type SheetQuery } from "../../../../shared/quiz/sheets/gradebook/term.ts";
import { termSheet, termSheetName } from "../../../../shared/quiz/sheets/gradebook/term-sheet.ts";
import type { TermQuiz } from "../../../../worker/api.ts";
import { useApi } from "../client.ts";
import type { OpenCourse } from "../current-course.ts";
import { Check, Form, Select } from "../parts/form.tsx";
import { termPages } from "./term-pages.ts";

const files = {
  xlsx: "Excel",
  csv: "CSV",
  canvas: "Canvas's import",
  moodle: "Moodle's import",
  brightspace: "Brightspace's import",
  blackboard: "Blackboard's import",
};

const matches = {
  "": "The roster's id",
  email: "E-mail address",
  mailbox: "User name: the address up to its @",
};

export function Downloads({ course, quizzes }: { course: OpenCourse; quizzes: TermQuiz[] }) {
  const api = useApi();
  const [{ file, warnings }, setState] = useState({ file: "xlsx", warnings: [] as string[] });
  const isForLms = file !== "xlsx" && file !== "csv";

  async function download(field: (name: string) => string): Promise<void> {
    const query: SheetQuery = {
      for: lmsNames.find((name) => name === file),
      match: matchKeys.find((key) => key === field("match")),
      quiz: field("quiz") || undefined,
      missed: field("zero") ? "zero" : "empty",
    };
    const [pages, { saveSheet }] = await Promise.all([termPages(api, course), import("../save-sheet.ts")]);
    const columns = pages[0]?.quizzes ?? [];
    const isGone = query.quiz !== undefined && !columns.some(({ key }) => key === query.quiz);
    if (isGone || new Set(pages.map((page) => JSON.stringify([page.quizzes, page.dropLowest]))).size > 1)
      throw new Error("The course's quizzes changed meanwhile. Reload the page, and download again.");
    const sheet = termSheet(
      columns,
      pages.flatMap(({ students }) => students),
      query,
      Date.now(),
    );
    saveSheet(termSheetName(course.id, query), isForLms ? "csv" : file, sheet);
    setState({ file, warnings: sheet.warnings ?? [] });
  }

  return (
    <details class="downloads">
      <summary>Download, for a spreadsheet or an LMS</summary>
      <Form submit="Download" onSubmit={download}>
        <Select
          startsAtFirst
          label="File"
          name="file"
          options={Object.entries(files)}
          onChoose={(file) => setState({ file, warnings: [] })}
        />
        {isForLms && (
          <>
            <Select startsAtFirst label="The LMS knows students by" name="match" options={Object.entries(matches)} />
            <Select
              startsAtFirst
              label="Quizzes"
              name="quiz"
              options={[
                ["", "All that have opened"],
                ...quizzes.map(({ key, title }): [string, string] => [key, title]),
              ]}
            />
          </>
        )}
        <Check name="zero" label="Write 0 for missed work" />
      </Form>
      <div role="status">
        {warnings.map((warning) => (
          <p key={warning} class="notice caution">
            {warning}
          </p>
        ))}
      </div>
    </details>
  );
}
