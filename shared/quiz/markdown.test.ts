import * as fc from "fast-check";
import { expect, test } from "vitest";
import { checkMaths, renderMarkdown } from "./markdown.ts";

test.each([
  ["*if* `p`", "<p><em>if</em> <code>p</code></p>"],
  ["[notes](https://example.edu/a)", '<p><a href="https://example.edu/a">notes</a></p>'],
  ["$p$", "<p><math><mi>p</mi></math></p>"],
  ["It costs $5 or $6.", "<p>It costs $5 or $6.</p>"],
  ["\\$p\\$", "<p>$p$</p>"],
])("%j is rendered", (text, html) => {
  expect(renderMarkdown(text)).toBe(html);
});

test.each([
  ["<script>alert(1)</script>", "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>"],
  ["a <img src=x onerror=alert(1)>", "<p>a &lt;img src=x onerror=alert(1)&gt;</p>"],
  ['[a](javascript:alert(1) "t") [b](JaVa&#83;cript:x) [c](data:text/html,x)', "<p>a b c</p>"],
  ["<javascript:alert(1)>", "<p>javascript:alert(1)</p>"],
  ["[a][b]\n\n[b]: vbscript:x", "<p>a</p>\n"],
  ["$\\href{javascript:x}{y}$", "<p><code>\\href{javascript:x}{y}</code></p>"],
  ["$\\text{<b>}$", "<p><math><mtext>&lt;b&gt;</mtext></math></p>"],
  ["$\\def\\a#1{\\a{#1#1}}\\a x$", "<p><code>\\def\\a#1{\\a{#1#1}}\\a x</code></p>"],
])("%j stays text", (text, html) => {
  expect(renderMarkdown(text)).toBe(html);
});

test("an image is only a link, so that a page asks nothing of a third party", () => {
  expect(renderMarkdown("![a](https://example.edu/a.png)")).not.toContain("<img");
});

test("no mixture of markup gives a script, a handler, a style or an unsafe address", () => {
  const parts = [
    "<script>",
    "<",
    ">",
    '"',
    "'",
    "$",
    "$$\n",
    "[",
    "](",
    ")",
    "{",
    "}",
    "`",
    "\n",
    " onload=",
    "javascript:",
  ];
  const commands = [
    "\\text{",
    "\\color{",
    "\\operatorname{",
    "\\url{",
    "\\style{",
    "\\ref{",
    "\\verb|",
    "\\rule{1em}{",
  ];
  const property = fc.property(fc.array(fc.constantFrom(...parts, ...commands), { maxLength: 12 }), (pieces) => {
    const tags = renderMarkdown(pieces.join("")).match(/<[^>]*>/g) ?? [];
    expect(tags.filter((tag) => /^<script|href=.javascript/.test(tag))).toEqual([]);
    expect(tags.filter((tag) => / (onload|style)=/.test(tag.replace(/"[^"]*"/g, "")))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test.each([
  [undefined, "$\\enot(A \\eand B) \\eif \\ered$", "¬(A∧B)→⊥"],
  ["hurley", "$\\enot A \\eiff (B \\eor C)$", "∼A≡(B∨C)"],
  ["hurley", "Is \\enot A \\eif B, or `\\eif`?", "Is ∼A ⊃ B, or \\eif?"],
  ["mano", "$\\enot(A \\eor B)$", "(A+B)′"],
  ["magnus", "$\\metav{A} \\eand \\metav{B} \\entails A$", "𝒜&amp;ℬ⊨A"],
  [{ implies: "->", and: "<b>" }, "A \\eif B \\eand C", "A -&gt; B ∧ C"],
])("in the signs %j, forall x's %s reads %s", (signs, text, shown) => {
  expect(renderMarkdown(text, undefined, { signs }).replace(/<[^>]*>/g, "")).toBe(shown);
});

test("checking the maths finds the faults that rendering does", () => {
  const pieces = [
    "$",
    "$",
    "$p$",
    "$\\foo$",
    "$\\neg q$",
    "$$",
    "\\foo",
    "\\",
    "`",
    "[",
    "](",
    ")",
    "<",
    ">",
    "{",
    "}",
  ];
  const text = fc.array(fc.constantFrom(...pieces, " ", "    ", "\n", "\n\n", "\t", "a", "5", "*", "# ", "~~~", "^"));
  const faultsBy = (read, written) => {
    const faults = [];
    read(written, (tex) => faults.push(tex));
    return faults;
  };
  fc.assert(
    fc.property(text, (parts) => {
      expect(faultsBy(checkMaths, parts.join(""))).toEqual(faultsBy(renderMarkdown, parts.join("")));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
