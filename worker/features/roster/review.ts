import type * as z from "zod";
import { type Roster, RosterError, type RosterOptions, readRoster } from "../../../shared/quiz/sheets/roster/roster.ts";
import { SheetError } from "../../../shared/quiz/sheets/sheet.ts";
import { quote } from "../../../shared/syntax/errors.ts";
import { Problem } from "../../http/problem.ts";
import type { Enrolled } from "./match.ts";
import { type Plan, planRoster } from "./plan.ts";
import type { rosterQuerySchema, rosterUploadSchema } from "./schema.ts";

type Report = Omit<z.output<typeof rosterUploadSchema>, "learners">;

const SAMPLE_ROWS = 5;

function readOrRefuse(file: Uint8Array, options: RosterOptions): Roster {
  try {
    return readRoster(file, options);
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    throw new Problem(422, "bad-roster", error.message, error instanceof RosterError ? error.reading : {});
  }
}

function conflictMessage({ row, externalId, name, learner }: Report["conflicts"][number], others: number): string {
  return [
    `Row ${row} gives the id ${quote(externalId)} to ${quote(name)}, but it is enrolled as ${quote(learner.name)}, who may be somebody else.`,
    others > 0 ? `So do ${others} more of the rows.` : "",
    `Nothing was saved. Correct the id, or upload again with same=${learner.id} if they are one person, or different=${learner.id} if they are two.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** What a file would do to these learners, and the reply that says so. It refuses what cannot be saved. */
export function reviewUpload(
  file: Uint8Array,
  { preview, links: _, same, different, ...options }: z.output<typeof rosterQuerySchema> & RosterOptions,
  enrolled: readonly Enrolled[],
): { plan: Plan; report: Report } {
  const { entries, columns, encoding, warnings } = readOrRefuse(file, options);
  const idsIn = (list = ""): number[] => list.split(",").filter(Boolean).map(Number);
  const plan = planRoster(entries, enrolled, { same: idsIn(same), different: idsIn(different) });
  const conflicts = [...plan.conflicts].map(([{ row, externalId, name, email }, learner]) => ({
    row,
    externalId,
    name,
    email,
    learner: { id: learner.id, name: learner.name, email: learner.email },
  }));
  const saved = preview !== "true";
  if (saved && conflicts[0]) {
    const message = conflictMessage(conflicts[0], conflicts.length - 1);
    throw new Problem(422, "bad-roster", message, { columns, encoding, conflicts });
  }
  const report = {
    added: plan.added.length,
    kept: plan.matches.size,
    absent: plan.absent,
    warnings: [...warnings, ...plan.warnings],
    saved,
    columns,
    encoding,
    sample: entries
      .slice(0, SAMPLE_ROWS)
      .map(({ externalId, name, email, section }) => ({ externalId, name, email, section })),
    conflicts,
  };
  return { plan, report };
}
