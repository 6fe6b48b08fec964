import { useEffect, useRef, useState } from "preact/hooks";
import { legacyEncodings } from "../../../../shared/quiz/encodings/scripts.ts";
import { messageOf } from "../../../../shared/wording.ts";
import type { RosterUpload } from "../../../../worker/api.ts";
import { ProblemError } from "../../api.ts";
import { counted, figure } from "../../wording.ts";
import { useApi } from "../client.ts";
import { Form, LabelledControl } from "../parts/form.tsx";

/** The reply for a quiz or a course. */
export type Upload = Omit<RosterUpload, "learners"> & { moved?: number };

/** The upload's parameters. */
type Choices = Record<string, string>;
type Rulings = Record<number, "same" | "different">;
type Conflict = RosterUpload["conflicts"][number];
/** A refusal has the columns too, if the file got that far. */
type Review = Partial<Upload> & { fault?: string };

const fields = [
  ["name", "Whole name"],
  ["first", "First name"],
  ["last", "Surname"],
  ["id", "Student ID"],
  ["email", "E-mail address"],
  ["section", "Section"],
] as const;

const encodings = [{ label: "unicode", serves: "Unicode" }, ...legacyEncodings];

function queryOf(choices: Choices, rulings: Rulings): URLSearchParams {
  const ruled = (ruling: string): string =>
    Object.entries(rulings)
      .flatMap(([id, given]) => (given === ruling ? [id] : []))
      .join();
  return new URLSearchParams({ ...choices, same: ruled("same"), different: ruled("different"), links: "false" });
}

const personOf = ({ name, email }: Conflict["learner"] | Conflict): string => (email ? `${name} (${email})` : name);

interface ChoiceProps {
  label: string;
  value: string;
  options: (readonly [value: string, text: string])[];
  onChoose: (value: string) => void;
}

function Choice({ label, value, options, onChoose }: ChoiceProps) {
  return (
    <LabelledControl label={label}>
      {(links) => (
        <select {...links} value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </LabelledControl>
  );
}

function Effect({ fault, sample, added = 0, kept = 0, absent = [], moved = 0, warnings }: Review) {
  if (fault) return <p class="notice wrong">{fault}</p>;
  if (!sample) return <p>Reading the file…</p>;
  return (
    <>
      <ul aria-label="The first students, as read">
        {sample.map(({ name, externalId, email, section }) => (
          <li key={externalId}>
            <bdi>{name}</bdi>
            <span class="hint">
              {externalId !== name && externalId !== email && ` · ID ${externalId}`}
              {email && ` · ${email}`}
              {section && ` · ${section}`}
            </span>
          </li>
        ))}
      </ul>
      <p>
        {counted(added, "student")} to add, {figure(kept)} already enrolled
        {moved > 0 && `, ${figure(moved)} moving to another section`}
        {absent.length > 0 && `, ${figure(absent.length)} enrolled and not found in this file`}.
      </p>
      {warnings?.map((warning) => (
        <p key={warning} class="notice caution">
          {warning}
        </p>
      ))}
    </>
  );
}

interface Props {
  path: string;
  file: File;
  hasSections?: boolean;
  onSaved: (upload: Upload) => Promise<void>;
  onCancel: () => void;
}

/** Shows how a roster is read, lets the instructor correct that, and saves it. */
export function RosterReview({ path, file, hasSections, onSaved, onCancel }: Props) {
  const api = useApi();
  const [choices, setChoices] = useState<Choices>({});
  const [rulings, setRulings] = useState<Rulings>({});
  const [review, setReview] = useState<Review>({});
  // A settled conflict leaves the preview, but stays here so that it can be settled otherwise.
  const [settled, setSettled] = useState<Conflict[]>([]);
  const heading = useRef<HTMLHeadingElement>(null);
  const query = queryOf(choices, rulings).toString();

  useEffect(() => heading.current?.focus(), []);
  useEffect(() => {
    let isCurrent = true;
    void api
      .upload<Review>(`${path}?preview=true&${query}`, file)
      .catch((error): Review => ({ ...(error instanceof ProblemError && error.problem), fault: messageOf(error) }))
      .then((reply) => isCurrent && setReview(reply));
    return () => {
      isCurrent = false;
    };
  }, [query]);

  const { columns, encoding, conflicts = [] } = review;
  const columnOf = (field: (typeof fields)[number][0]): string =>
    choices[field] ?? String(columns?.find(({ takenAs }) => takenAs.includes(field))?.number ?? "none");
  const columnOptions = (columns ?? []).map(
    ({ number, heading, sample }) =>
      [String(number), `${heading || `Column ${number}`}${sample && `: ${sample}`}`] as const,
  );
  const unused = columns?.filter(({ takenAs }) => takenAs.every((role) => role === "row-number")) ?? [];

  function choose(next: Choices): void {
    setChoices(next);
    setRulings({});
    setSettled([]);
  }

  function chooseColumn(field: string, value: string): void {
    // The others stay as shown, except that a name is either whole or in parts.
    const shown = Object.fromEntries(fields.slice(0, 3).map(([one]) => [one, columnOf(one)]));
    const rivals: Choices = field === "name" ? { first: "none", last: "none" } : { name: "none" };
    const isName = field in shown;
    choose({ ...choices, ...(isName && shown), ...(isName && value !== "none" && rivals), [field]: value });
  }

  function rule(conflict: Conflict, ruling: string): void {
    if (ruling !== "same" && ruling !== "different") return;
    setSettled([...settled.filter((one) => one !== conflict), conflict]);
    setRulings({ ...rulings, [conflict.learner.id]: ruling });
  }

  async function save(): Promise<void> {
    if (conflicts.some(({ learner }) => !rulings[learner.id]))
      throw new Error("First say, for each id that has another name, whether it is the same person.");
    await onSaved(await api.upload<Upload>(`${path}?${query}`, file));
  }

  return (
    <Form submit="Save the roster" onSubmit={save} onCancel={onCancel}>
      <h3 ref={heading} tabIndex={-1} class="roster-file">
        Check {file.name}
      </h3>
      <div class="roster-choices">
        {columns &&
          fields
            .slice(0, hasSections ? undefined : -1)
            .map(([field, label]) => (
              <Choice
                key={field}
                label={label}
                value={columnOf(field)}
                options={[["none", "No column"], ...columnOptions]}
                onChoose={(value) => chooseColumn(field, value)}
              />
            ))}
        {encoding !== null && (columns || review.fault) && (
          <Choice
            label="Encoding"
            value={choices.encoding || (encoding ?? "")}
            options={[
              ["", "Find it out"],
              ...encodings.map(({ label, serves }) => [label, `${serves} (${label})`] as const),
            ]}
            onChoose={(value) => choose({ ...choices, encoding: value })}
          />
        )}
      </div>
      {unused.length > 0 && (
        <p class="hint">Not used: {unused.map(({ heading, number }) => heading || `column ${number}`).join(", ")}</p>
      )}
      <div role="status" class="roster-effect">
        <Effect {...review} />
      </div>
      {[...settled, ...conflicts.filter(({ learner }) => !rulings[learner.id])]
        .sort((a, b) => a.row - b.row)
        .map((conflict) => (
          <Choice
            key={conflict.row}
            label={`Row ${conflict.row} gives the id ${conflict.externalId} to ${personOf(conflict)}. It is enrolled as ${personOf(conflict.learner)}.`}
            value={rulings[conflict.learner.id] ?? ""}
            options={[
              ["", "Are they the same person?"],
              ["same", "One person: keep the work"],
              ["different", "Two people: keep them apart"],
            ]}
            onChoose={(value) => rule(conflict, value)}
          />
        ))}
    </Form>
  );
}
