import * as z from "zod";
import { datesOf } from "../../../shared/quiz/scoring/rules.ts";
import { pointsOf } from "../../../shared/quiz/scoring/score.ts";
import { isDrawn } from "../../../shared/quiz/variants/paper.ts";
import { endpoint } from "../../access/endpoint.ts";
import { deploymentSecret, randomId } from "../../access/secrets.ts";
import { deliver } from "../../delivery/deliver.ts";
import { Problem } from "../../http/problem.ts";
import { addressOf, limitRate } from "../../http/rate.ts";
import { notDrawn } from "../../marking/refusals.ts";
import {
  enrol,
  enrolledOnly,
  eraseLearner,
  linkOf,
  loadLearner,
  setKey,
  setTerms,
  shownLearner,
  tokenOf,
} from "../../records/learners.ts";
import { takePlace } from "../../records/open-rooms.ts";
import { addOverride } from "../../records/overrides.ts";
import { settlePaper } from "../../records/papers.ts";
import { loadQuiz, questionOf } from "../../records/quizzes.ts";
import { linkSchema } from "../../records/shapes/learner.ts";
import { nameSchema } from "../../records/shapes/names.ts";
import { extensionWarnings } from "./extension-warnings.ts";
import { joinedSchema, learnerSchema, overrideSchema, termsSchema } from "./schema.ts";

export const learnerEndpoints = [
  endpoint({
    method: "post",
    path: "/api/quizzes/:quiz/join",
    who: "anyone",
    summary: "Start as a new learner of an open quiz. A name never opens earlier work",
    body: z.object({ name: nameSchema }),
    reply: joinedSchema,
    async handle({ env, db, params, body, request, origin, now }) {
      await limitRate(env.JOIN_RATE, addressOf(request));
      const { quiz, archived } = await loadQuiz(db, params.quiz);
      if (quiz.access === "enrolled") throw enrolledOnly(403);
      if (archived) throw new Problem(409, "closed", "This quiz is closed.");
      // Without a secret there would be a learner and no token for them.
      deploymentSecret(env);
      await takePlace(db, quiz.id);
      const learner = await enrol(db, { quiz: quiz.id, source: "open", name: body.name }, now);
      return {
        token: await tokenOf(env, learner),
        id: learner.id,
        link: (await linkOf(env, origin, learner)) as string,
      };
    },
  }),

  endpoint({
    method: "patch",
    path: "/api/quizzes/:quiz/learners/:learner",
    who: "staff",
    summary: "Give one learner a later due date or more attempts",
    body: termsSchema,
    reply: learnerSchema,
    async handle({ env, db, params, caller, body, now, later }) {
      const [{ quiz }, before] = await Promise.all([loadQuiz(db, params.quiz), loadLearner(db, caller, params)]);
      const { id } = before;
      const { due } = datesOf(quiz, before);
      if (body.due && !(Date.parse(body.due) > Date.parse(due ?? ""))) {
        const detail = due ? `An extension must be later than ${due}.` : "The quiz has no due date to extend.";
        throw new Problem(422, "not-later", detail);
      }
      await setTerms(db, id, body, { caller, now });
      later(deliver(env, id));
      const after = await loadLearner(db, caller, params);
      return { ...shownLearner(after), warnings: await extensionWarnings(db, quiz, before, after, now) };
    },
  }),

  endpoint({
    method: "put",
    path: "/api/quizzes/:quiz/learners/:learner/overrides/:question",
    who: "staff",
    summary: "Set a learner's points for a question, whatever their attempts earn",
    body: overrideSchema,
    reply: overrideSchema,
    async handle({ env, db, params, caller, body, now, later }) {
      const [published, learner] = await Promise.all([loadQuiz(db, params.quiz), loadLearner(db, caller, params)]);
      const [{ id }, { quiz }, question] = [learner, published, questionOf(published, params.question)];
      const most = pointsOf(question);
      if ((body.points ?? 0) > most)
        throw new Problem(422, "too-many-points", `This question is worth at most ${most}.`);
      if (body.points !== null && !isDrawn(quiz, await settlePaper(db, quiz, learner), question)) throw notDrawn();
      await addOverride(db, id, { ...body, question: params.question, outOf: most }, { caller, now });
      later(deliver(env, id));
      return body;
    },
  }),

  endpoint({
    method: "post",
    path: "/api/quizzes/:quiz/learners/:learner/link",
    who: "instructor",
    summary: "Issue a new personal link. Earlier links stop working, and the work stays",
    reply: linkSchema,
    async handle({ env, db, params, caller, origin, now }) {
      const learner = { ...(await loadLearner(db, caller, params)), key: randomId(9) };
      await setKey(db, learner.id, learner.key, { caller, now });
      return { link: await linkOf(env, origin, learner) };
    },
  }),

  endpoint({
    method: "delete",
    path: "/api/quizzes/:quiz/learners/:learner/link",
    who: "instructor",
    summary: "Revoke a learner's access until a new link is issued. The work stays",
    reply: linkSchema,
    async handle({ db, params, caller, now }) {
      const { id } = await loadLearner(db, caller, params);
      await setKey(db, id, null, { caller, now });
      return { link: null };
    },
  }),

  endpoint({
    method: "delete",
    path: "/api/quizzes/:quiz/learners/:learner",
    who: "instructor",
    summary: "Erase a learner and all their work, for good",
    reply: z.object({ erased: z.int() }),
    async handle({ db, params, caller, now }) {
      const learner = await loadLearner(db, caller, params);
      await eraseLearner(db, learner, { caller, now });
      return { erased: learner.id };
    },
  }),
];
