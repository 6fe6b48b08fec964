import { cutShort, DamagedBackup } from "./damage.ts";
import { type Cell, type ChangesPage, type Head, PIECES, type Row } from "./format.ts";
import { linesIn, type Text } from "./lines.ts";

/** A backup that has been read to its end and found whole. */
export interface Checked {
  head: Head;
  end: NonNullable<ChangesPage["end"]>;
  sum: string;
  rows: number;
  /** By table and key, the last state of each row that changed while the backup was taken. Undefined is deleted. */
  changed: Map<string, Map<string, Row | undefined>>;
}

const keyOf = (row: Row, keys: number): string => JSON.stringify(row.slice(0, keys));

export async function checkBackup(file: Text): Promise<Checked> {
  const found: Partial<Checked> = {};
  const changed: Checked["changed"] = new Map();
  let rows = 0;
  for await (const { entry, sum } of linesIn(file)) {
    found.sum = sum;
    if ("format" in entry) found.head = entry;
    else if ("table" in entry) rows += entry.rows.length;
    else {
      found.end = entry.end;
      for (const change of entry.changes) {
        const latest = changed.get(change.table) ?? new Map();
        for (const key of change.keys) latest.set(JSON.stringify(key), undefined);
        for (const row of change.rows) latest.set(keyOf(row, change.keys[0]?.length ?? 0), row);
        changed.set(change.table, latest);
      }
    }
  }
  const { head, end, sum } = found;
  if (!head || !end || !sum) throw cutShort();
  return { head, end, sum, rows, changed };
}

/** What one request stores. */
export interface Batch {
  table: string;
  rows: Row[];
}

/** At three bytes a character, a batch is within a request's megabyte. So is a piece, at six. */
const BATCH_CHARACTERS = 200_000;
const PIECE_CHARACTERS = 100_000;
const BATCH_ROWS = 500;

function* piecesOf(text: string): Generator<string> {
  for (let from = 0, to = 0; from < text.length; from = to) {
    to = from + PIECE_CHARACTERS;
    // Half of a surrogate pair cannot be stored.
    if ((text.codePointAt(to - 1) ?? 0) > 0xffff) to++;
    yield text.slice(from, to);
  }
}

/** The same file always gives the same batches, so their count says where to go on from. */
export async function* batchesOf(file: Text, { head, changed, sum }: Checked): AsyncGenerator<Batch> {
  let values = 0;
  function* split(table: string, rows: Row[]): Generator<Batch> {
    let [batch, size]: [Row[], number] = [[], 0];
    for (const whole of rows) {
      const row: Cell[] = [...whole];
      const length = JSON.stringify(row).length;
      for (const [index, cell] of length > BATCH_CHARACTERS ? whole.entries() : []) {
        if (typeof cell !== "string" || cell.length < 500) continue;
        row[index] = cell.charAt(0).toUpperCase() + ++values;
        for (const [place, piece] of [...piecesOf(cell.slice(1))].entries())
          yield { table: PIECES, rows: [[values, place, `t${piece}`]] };
      }
      if (batch.length === BATCH_ROWS || (batch.length > 0 && size + length > BATCH_CHARACTERS)) {
        yield { table, rows: batch };
        [batch, size] = [[], 0];
      }
      batch.push(row);
      size += length;
    }
    if (batch.length > 0) yield { table, rows: batch };
  }

  let lastSum = "";
  for await (const line of linesIn(file)) {
    const { entry } = line;
    lastSum = line.sum;
    if (!("table" in entry)) continue;
    const latest = changed.get(entry.table);
    const keys = head.tables.find(({ name }) => name === entry.table)?.keys ?? 0;
    const kept = entry.rows.filter((row) => !latest?.has(keyOf(row, keys)));
    const newer = entry.next ? [] : [...(latest?.values() ?? [])].filter((row) => row !== undefined);
    yield* split(entry.table, [...kept, ...newer]);
  }
  if (lastSum !== sum) throw new DamagedBackup("It changed while it was being restored.");
}
