import { Fragment } from "preact";
import type { CourseRoom, Status } from "../../../../worker/api.ts";
import { useApi } from "../client.ts";
import { Button, Outcome, useAction } from "../parts/action.tsx";
import { ask } from "../parts/ask.tsx";
import { asCount, asMegabytes, Gauge } from "./Gauge.tsx";

const MOST_SHOWN = 10;

interface Props {
  /** Of the course, in the API. */
  path: string;
  room: CourseRoom;
  onChange: () => Promise<void>;
}

export function CodeRoom({ path, room: { joins, bytes }, onChange }: Props) {
  const [api, action] = [useApi(), useAction()];

  async function makeRoom(): Promise<string | undefined> {
    const body =
      "The count starts again, and all students and work stay. If strangers filled it, they can again: close the code first.";
    if (!(await ask({ title: "Make room in this course?", body, agree: "Make room" }))) return;
    await api.call("POST", `${path}/room`);
    await onChange();
    return "There is room in the course again.";
  }

  return (
    <div class="course-room">
      <dl>
        <Gauge name="Joins with the code" of={joins} unit={asCount} />
        <Gauge name="Space for their work" of={bytes} unit={asMegabytes} />
      </dl>
      {[joins, bytes].some(({ used, limit }) => used * 2 > limit) && (
        <p>
          <Button action={action} does={makeRoom}>
            Make room
          </Button>
        </p>
      )}
      <Outcome of={action} />
    </div>
  );
}

export function CourseCodes({ courses, onChange }: Pick<Status, "courses"> & Pick<Props, "onChange">) {
  if (courses.length === 0) return null;
  return (
    <>
      <h2>Course codes</h2>
      <p class="note">Those who join with a code have limits too. Students on a roster or from an LMS have none.</p>
      {courses.slice(0, MOST_SHOWN).map(({ id, title, ...room }) => (
        <Fragment key={id}>
          <h3 dir="auto">{title}</h3>
          <CodeRoom path={`/api/courses/${id}`} room={room} onChange={onChange} />
        </Fragment>
      ))}
    </>
  );
}
