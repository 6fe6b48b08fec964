import { useMemo, useState } from "preact/hooks";
import type { TermQuiz, TermRow } from "../../../../worker/api.ts";
import { counted, figure } from "../../wording.ts";
import { useApi } from "../client.ts";
import { LmsRoster } from "../connections/LmsRoster.tsx";
import type { OpenCourse, TabProps } from "../current-course.ts";
import { Button, useAction } from "../parts/action.tsx";
import { Facts, Tag } from "../parts/facts.tsx";
import { byName, Listing, listStart, type Sorted, SortHeading } from "../parts/listing.tsx";
import { Loaded, useLoad } from "../parts/load.tsx";
import { Downloads } from "./Downloads.tsx";
import { markOf, percentText, studentHref, workHref } from "./marks.tsx";
import { StudentTerm } from "./StudentTerm.tsx";
import { termPages } from "./term-pages.ts";

const orders = {
  Name: byName,
  "So far": (a, b) => (a.soFar ?? -1) - (b.soFar ?? -1),
  Term: (a, b) => (a.percent ?? -1) - (b.percent ?? -1),
} satisfies Record<string, (a: TermRow, b: TermRow) => number>;

type Browsing = Sorted<keyof typeof orders>;

function Row({ course, quizzes, student }: { course: OpenCourse; quizzes: TermQuiz[]; student: TermRow }) {
  const { id, name, externalId, section, soFar, percent } = student;
  return (
    <tr>
      <th scope="row">
        <a href={studentHref(course, id)} dir="auto">
          {name}
        </a>{" "}
        <span class="hint">{[externalId !== name && externalId, section].filter(Boolean).join(" · ")}</span>{" "}
        {student.leftAt && <Tag>Left the course</Tag>}
      </th>
      <td class="number">{percentText(soFar)}</td>
      <td class="number">
        <b>{percentText(percent)}</b>
      </td>
      {quizzes.map((quiz) => {
        const { learner, state, isDropped, sign, words } = markOf(student, quiz);
        const shown = isDropped ? <s>{sign}</s> : sign;
        return (
          <td key={quiz.key} class={`mark ${state}`}>
            {learner === null ? (
              shown
            ) : (
              <a href={workHref(course, quiz, learner)} aria-label={`${quiz.title}, ${name}: ${words}`} title={words}>
                {shown}
              </a>
            )}
          </td>
        );
      })}
    </tr>
  );
}

function Table({ course, browsing }: { course: OpenCourse; browsing: [Browsing, (next: Browsing) => void] }) {
  const api = useApi();
  const action = useAction();
  const load = useLoad(() => termPages(api, course));
  const [place, browse] = browsing;
  const { order, isDescending } = place;
  const students = useMemo(
    () =>
      (load.value ?? [])
        .flatMap((page) => page.students)
        .map((student) => ({ ...student, group: student.section }))
        .sort((a, b) => (isDescending ? -1 : 1) * orders[order](a, b) || byName(a, b)),
    [load.value, order, isDescending],
  );
  const { quizzes = [], dropLowest = 0 } = load.value?.[0] ?? {};
  const isWeighted = quizzes.some(({ weight }) => weight !== quizzes[0]?.weight);
  const headings = (
    <>
      {(["Name", "So far", "Term"] as const).map((own) => (
        <SortHeading key={own} own={own} browsing={browsing} />
      ))}
      {quizzes.map(({ key, title, maximum, weight }) => (
        <th key={key} class="mark" title={title}>
          <div class="quiz-title" dir="auto">
            {title}
          </div>
          <span class="hint">
            of {figure(maximum)}
            {isWeighted && ` · ×${figure(weight)}`}
          </span>
        </th>
      ))}
    </>
  );
  const refresh = (
    <Button action={action} does={load.reload}>
      Refresh
    </Button>
  );

  return (
    <Loaded from={load}>
      {() =>
        students.length === 0 ? (
          <p class="empty">No student is here yet. They appear from the roster, or as they join.</p>
        ) : (
          <div class="term">
            <h2 class="visually-hidden">Gradebook</h2>
            <Facts
              of={[
                counted(students.length, "student"),
                dropLowest > 0 && `Dropped for each: the lowest ${counted(dropLowest, "mark")}`,
              ]}
            />
            <Downloads course={course} quizzes={quizzes} />
            <Listing
              label="Term gradebook"
              rows={students}
              place={place}
              onMove={(moved) => browse({ ...place, ...moved })}
              headings={headings}
              tools={refresh}
            >
              {(student) => <Row key={student.id} course={course} quizzes={quizzes} student={student} />}
            </Listing>
            <p class="hint">
              “So far” counts the quizzes that are past due. “Term” counts them all, with 0 for work not done. A dash is
              not done yet, a red 0 is missed, EX is excused, and a mark struck through is dropped from “Term”. Open a
              student to excuse them.
            </p>
          </div>
        )
      }
    </Loaded>
  );
}

export function TermGradebook({ course, route: [student] }: TabProps) {
  // Kept here, so that coming back from a student finds the same rows.
  const browsing = useState<Browsing>({ ...listStart, order: "Name", isDescending: false });
  return student ? (
    <StudentTerm key={student} course={course} id={student} />
  ) : (
    <LmsRoster>
      <Table course={course} browsing={browsing} />
    </LmsRoster>
  );
}
