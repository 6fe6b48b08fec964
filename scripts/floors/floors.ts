/**
 * Each folder's floors, from the top down. Everything imports only from the floors below it, types included. On one
 * floor, a file may also import its neighbours, and a folder may not, so no ring can pass through a folder.
 * `*` is whatever is not named, and a folder that is not here has one floor. Tests may import anything.
 */
export const floors: Record<string, readonly string[]> = {
  ".": ["*", "scripts", "cli site", "worker", "shared", "grammars package.json"],
  "bench/load": ["index.ts", "routes", "*", "cost-type.ts"],
  e2e: ["*", "testing"],
  cli: ["index.ts program.ts", "commands", "serve", "*"],

  shared: ["index.ts", "backup quiz", "grading", "syntax", "logic", "caught.ts lti-key.ts wording.ts"],
  "shared/quiz": [
    "carnap",
    "playable.ts read.ts read-course.ts view.ts",
    "check edits sheets",
    "scoring",
    "generate question.ts",
    "variants",
    "*",
  ],
  "shared/quiz/carnap": ["import-page.ts convert.ts layout.ts ids.ts", "questions", "prose", "page", "*"],
  "shared/quiz/generate": ["generate.ts stored.ts", "makers", "english", "*"],
  "shared/quiz/sheets": ["answers gradebook roster", "sheet.ts", "xlsx", "table.ts"],
  "shared/quiz/sheets/answers": ["*", "cell-text.ts"],
  "shared/grading": ["kinds", "grade.ts check-request.ts", "derivation", "hints solution", "target", "story", "*"],
  "shared/grading/kinds": ["*", "tables", "verdicts", "cells.ts editor-answer.ts kind.ts"],
  "shared/grading/derivation": ["search", "*", "reading rewriting", "task.ts", "laws"],
  "shared/grading/hints": ["*", "laws", "mistakes terms", "quote-part.ts"],
  "shared/logic": ["*", "search", "budget.ts formula.ts gates.ts program.ts"],
  "shared/syntax": ["answer", "parse", "text print", "notations", "errors.ts"],
  "shared/syntax/text": ["*", "traced-text.ts"],
  "shared/syntax/text/markup": ["*", "plain-characters.ts"],

  worker: [
    "index.ts api.ts endpoints.ts",
    "rehearsal",
    "features",
    "delivery marking",
    "records",
    "access",
    "http",
    "db",
    "env.ts",
  ],
  "worker/delivery": ["deliver.ts", "senders", "lms", "outbox"],
  "worker/records": ["backup lti", "courses", "*", "shapes"],

  "site/src": [
    "pages",
    "lti published",
    "embed help home layouts student teach workbench",
    "practice quiz worksheet",
    "drill",
    "player",
    "karnaugh",
    "circuit formula",
    "*",
  ],
  "site/src/quiz": ["QuizPage.tsx use-visit.ts", "timed", "*"],
  "site/src/player": ["*", "grader.ts Prose.tsx prose.css verdicts.tsx"],
  "site/src/player/kinds": ["*", "parts.ts"],
  "site/src/teach/editor": ["versions", "*", "forms", "document samples.ts"],
  "site/src/teach/editor/forms": ["*", "controls", "focus.ts place.ts shapes.ts wording.ts"],
  "site/src/teach": [
    "Course.tsx CoursePage.tsx SignIn.tsx Teach.tsx course-tabs.ts",
    "courses students",
    "first-run import quizzes term",
    "accounts connections editor results log staff status",
    "parts",
    "*",
  ],
};

/** Floors that are open only in part. */
export const only = [{ from: ["site", "cli"], of: "worker", may: "worker/api.ts" }];

export const nodeFree = ["shared", "worker"];
