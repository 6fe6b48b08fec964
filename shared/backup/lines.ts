import { caught } from "../caught.ts";
import { altered, cutShort, empty, foreign, overlong } from "./damage.ts";
import type { Entry } from "./format.ts";

// Browsers, Workers and Node all have these.
declare const crypto: { subtle: { digest(name: string, data: Uint8Array): Promise<ArrayBuffer> } };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const SUM_LENGTH = 64;

async function checksum(before: string, json: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(before + json));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** A line of the file is a checksum, a space and an entry. The checksum covers the one before it, and so all lines so far. */
export interface Line {
  text: string;
  sum: string;
  entry: Entry;
}

export async function lineOf(entry: Entry, before = ""): Promise<Line> {
  const json = JSON.stringify(entry);
  const sum = await checksum(before, json);
  return { text: `${sum} ${json}\n`, sum, entry };
}

/** A file's text, in pieces of any length. */
export type Text = AsyncIterable<string> | Iterable<string>;

/** Enough of a file to tell what else it is. */
const START_LENGTH = 500;

const startsRight = (text: string): boolean => /^([\da-f]{64} |[\da-f]{0,64}$)/.test(text);

/**
 * The lines that are not blank. JSON has no bare line break, so an editor's line ends, byte-order mark and spaces round a
 * line can go: the checksums still prove every value.
 */
async function* textsIn(file: Text): AsyncGenerator<{ text: string; isEnded: boolean }> {
  let [rest, start] = ["", ""];
  for await (const piece of file) {
    if (start.length < START_LENGTH) {
      start = (start + piece).trimStart().slice(0, START_LENGTH);
      if (!startsRight(start)) throw foreign(start);
    }
    const texts = piece.split(/[\r\n]/);
    texts[0] = rest + texts[0];
    rest = texts.pop() ?? "";
    for (const text of texts) if (text.trim()) yield { text: text.trim(), isEnded: true };
  }
  if (start === "") throw empty();
  if (rest.trim()) yield { text: rest.trim(), isEnded: false };
}

/** Throws at the first line that is not as it was written. Only the last line of a whole backup may lack its line break. */
export async function* linesIn(file: Text): AsyncGenerator<Line> {
  let [before, count, hasEnded] = ["", 0, false];
  const texts = textsIn(file);
  for await (const { text, isEnded } of texts) {
    if (hasEnded) throw overlong();
    const json = text.slice(SUM_LENGTH + 1);
    const sum = await checksum(before, json);
    count++;
    if (!text.startsWith(`${sum} `)) {
      const isPart = caught(SyntaxError, () => JSON.parse(json)) instanceof SyntaxError;
      throw isPart && (await texts.next()).done ? cutShort() : altered(count, text);
    }
    const entry: Entry = JSON.parse(json);
    hasEnded = "end" in entry;
    if (!isEnded && !hasEnded) throw cutShort();
    yield { text: `${text}\n`, sum, entry };
    before = sum;
  }
}
