import { DamagedBackup } from "./damage.ts";
import type { Ask, ChangesPage, Entry, Head, Progress, RowsPage } from "./format.ts";
import { type Line, lineOf, linesIn, type Text } from "./lines.ts";

/** Where a backup is kept until it is whole. It outlasts an interruption. */
export interface Draft {
  read: () => Text;
  /** Keeps only that many lines. */
  cut: (lines: number) => void | Promise<void>;
  append: (line: string) => void | Promise<void>;
  /** Hands over the whole file. */
  save: () => void | Promise<void>;
}

interface Place {
  head: Head & { rows: number };
  last: Line;
  done: number;
}

const rowsIn = (entry: Entry): number => ("table" in entry ? entry.rows.length : 0);

/** How far the draft had got. A line that was being written is dropped. */
async function placeIn(draft: Draft): Promise<Place | undefined> {
  let place: Place | undefined;
  let lines = 0;
  try {
    for await (const last of linesIn(draft.read())) {
      // The last page is asked for again, which shows whether the deployment still holds this backup open.
      if ("end" in last.entry) break;
      place = {
        head: place?.head ?? (last.entry as Place["head"]),
        last,
        done: (place?.done ?? 0) + rowsIn(last.entry),
      };
      lines++;
    }
  } catch (error) {
    if (!(error instanceof DamagedBackup)) throw error;
  }
  await draft.cut(lines);
  return place;
}

function entryAfter(ask: Ask, { id, tables }: Head, entry: Entry): Promise<RowsPage | ChangesPage> {
  const path = `/api/backups/${id}`;
  if ("changes" in entry) return ask("POST", `${path}/changes`, { after: entry.after });
  if ("table" in entry && entry.next) return ask("POST", `${path}/rows`, { table: entry.table, after: entry.next });
  const table = tables["table" in entry ? tables.findIndex(({ name }) => name === entry.table) + 1 : 0];
  return table ? ask("POST", `${path}/rows`, { table: table.name }) : ask("POST", `${path}/changes`, { after: 0 });
}

async function carryOn(ask: Ask, draft: Draft, { head, last, done }: Place, progress: Progress): Promise<number> {
  while (!("end" in last.entry)) {
    progress(done, Math.max(done, head.rows));
    last = await lineOf(await entryAfter(ask, head, last.entry), last.sum);
    await draft.append(last.text);
    done += rowsIn(last.entry);
  }
  await draft.save();
  await ask("POST", `/api/backups/${head.id}/finish`, {});
  return done;
}

/** Goes on from the draft if the deployment still can, and otherwise starts afresh. Gives the number of rows read. */
export async function takeBackup(ask: Ask, draft: Draft, progress: Progress): Promise<number> {
  const place = await placeIn(draft);
  try {
    if (place) return await carryOn(ask, draft, place, progress);
  } catch (error) {
    if ((error as { code?: string }).code !== "backup-ended") throw error;
    await draft.cut(0);
  }
  const head = await ask<Place["head"]>("POST", "/api/backups", {});
  const last = await lineOf(head);
  await draft.append(last.text);
  return carryOn(ask, draft, { head, last, done: 0 }, progress);
}
