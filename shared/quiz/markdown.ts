import { micromark, type Options } from "micromark";
import { math } from "micromark-extension-math";
import temml from "temml";
import { excerpt } from "../syntax/errors.ts";
import type { SignOptions } from "../syntax/print/signs.ts";
import { messageOf } from "../wording.ts";
import { expandInMaths, expandInText } from "./book-macros.ts";

type HtmlExtension = NonNullable<Options["htmlExtensions"]>[number];

/** A macro can double its argument at every step, and labels would put ids and links into the page. */
const REFUSED = /\\([gex]?def|(future)?let|(new|renew|provide)command|DeclareMathOperator|label|(eq)?ref)(?![A-Za-z])/;

function mathMl(written: string, displayMode: boolean, signs: SignOptions): string {
  const [refused] = REFUSED.exec(written) ?? [];
  if (refused) throw new Error(`${refused} is not supported.`);
  const { tex, macros } = expandInMaths(written, signs);
  const markup = temml.renderToString(tex, { displayMode, macros, throwOnError: true, maxExpand: 200, wrap: "none" });
  // The site's Content-Security-Policy refuses style attributes.
  return markup.replace(/<[a-z][^>]*>/g, (tag) => tag.replace(/ style="[^"]*"/g, ""));
}

function reasonOf(error: unknown): string {
  const [reason = ""] = messageOf(error).split(/ at (position|end of input)/);
  return excerpt(reason, 120).replace(/\.?$/, ".");
}

function mathHtml(signs: SignOptions, onFault?: (tex: string, reason: string) => void): HtmlExtension {
  let pieces: string[] = [];
  const collect: NonNullable<HtmlExtension["exit"]>["data"] = function (token) {
    pieces.push(this.sliceSerialize(token));
    return undefined;
  };
  const start: typeof collect = function () {
    pieces = [];
    this.buffer();
    return undefined;
  };
  const finish = (displayMode: boolean): typeof collect =>
    function () {
      this.resume();
      const tex = pieces.join(" ");
      try {
        // What lies between the dollar signs of "$5 or $6" is no maths.
        const isPrices = !displayMode && /^\d/.test(tex) && /\s/.test(tex.slice(-1));
        this.raw(isPrices ? this.encode(`$${tex}$`) : mathMl(tex, displayMode, signs));
      } catch (error) {
        onFault?.(tex, reasonOf(error));
        this.raw(`<code>${this.encode(tex)}</code>`);
      }
      return undefined;
    };
  const prose: typeof collect = function (token) {
    this.raw(this.encode(expandInText(this.sliceSerialize(token), signs)));
    return undefined;
  };
  return {
    enter: { mathText: start, mathFlow: start },
    exit: {
      data: prose,
      mathTextData: collect,
      mathFlowValue: collect,
      mathText: finish(false),
      mathFlow: finish(true),
    },
  };
}

/**
 * Markdown with `$…$` maths, as HTML that is safe to put in a page. Raw HTML stays text, and an image is only a
 * link, since pages make no third-party requests.
 */
export function renderMarkdown(
  text: string,
  onFault?: (tex: string, reason: string) => void,
  signs: SignOptions = {},
): string {
  const html = micromark(text, {
    extensions: [math(), { disable: { null: ["htmlFlow", "htmlText", "labelStartImage"] } }],
    htmlExtensions: [mathHtml(signs, onFault)],
  });
  // micromark empties an unsafe address such as javascript:, which would leave a link that reloads the page.
  return html.replace(/<a href=""[^>]*>(.*?)<\/a>/gs, "$1");
}

/** Text in which only the dollar signs say what is maths: no code, link, escape or display, and each pair on a line. */
const PLAIN_PROSE = /^[^$`\\<[\]\0]*(?:\$[^$\s\0][^$\r\n\t\0]*\$(?!\$)[^$`\\<[\]\0]*)*$/;

/** Reports what `renderMarkdown` would. Most prompts need no Markdown read for it, which is half the work of publishing. */
export function checkMaths(text: string, onFault: (tex: string, reason: string) => void): void {
  const pieces = text.split("$").filter((_, index) => index % 2 === 1);
  if (pieces.length === 0 || (PLAIN_PROSE.test(text) && pieces.every(canBeTypeset))) return;
  renderMarkdown(text, onFault);
}

function canBeTypeset(tex: string): boolean {
  try {
    return mathMl(tex, false, {}) !== "";
  } catch {
    return false;
  }
}

/** The work of rendering, in a meter's steps. micromark is quadratic in lines, list marks, emphasis and brackets. */
export function markdownCost(text: string): number {
  const marks = text.match(/[*_[\]>+\r\n-]|\d[.)]/g)?.length ?? 0;
  const pieces = text.match(/[$`\\]/g)?.length ?? 0;
  return 40 * text.length + 800 * (marks + pieces) + 16 * marks ** 2;
}
