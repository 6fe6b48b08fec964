import type { CourseRoom } from "../../../../worker/api.ts";
import { useApi } from "../client.ts";
import { Button, Outcome, useAction } from "../parts/action.tsx";
import { ask } from "../parts/ask.tsx";
import { Copyable } from "../parts/facts.tsx";
import { useLoad } from "../parts/load.tsx";
import { CodeRoom } from "../status/CourseCodes.tsx";

interface Props {
  path: string;
  code: string | null;
  onChange: () => Promise<void>;
}

export function JoinCode({ path, code, onChange }: Props) {
  const api = useApi();
  const action = useAction();
  const room = useLoad(() => api.get<CourseRoom>(`${path}/room`), path);

  async function change(method: "POST" | "DELETE", words: string): Promise<void> {
    const body = `${code} stops working. Those who have joined keep their work and links.`;
    if (code && !(await ask({ title: `${words}?`, body, agree: words }))) return;
    await api.call(method, `${path}/code`);
    await onChange();
  }

  return (
    <section>
      <h3>Course code</h3>
      <p class="note">
        {code
          ? `Anyone can join at ${location.host}/join with this code, under any name.`
          : "With a code, students who are on no roster can join by themselves."}
      </p>
      {code && <Copyable values={{ Code: code, "Link with the code": `${location.origin}/join/#code=${code}` }} />}
      <div class="actions">
        <Button action={action} does={() => change("POST", "Replace the code")}>
          {code ? "Replace the code" : "Make a code"}
        </Button>
        {code && (
          <Button action={action} does={() => change("DELETE", "Close the code")}>
            Close the code
          </Button>
        )}
      </div>
      <Outcome of={action} />
      {room.value && (code || room.value.bytes.used > 0) && (
        <CodeRoom path={path} room={room.value} onChange={room.reload} />
      )}
    </section>
  );
}
