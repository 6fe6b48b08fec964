import { createLocalJWKSet, decodeProtectedHeader, exportJWK, generateKeyPair, jwtVerify, SignJWT } from "jose";
import { products } from "./products.ts";
import { RESULT, resultsOf } from "./results.ts";

export const LTI = "https://purl.imsglobal.org/spec/lti/claim/";
export const DL = "https://purl.imsglobal.org/spec/lti-dl/claim/";
export const AGS = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
export const ROLE = "http://purl.imsglobal.org/vocab/lis/v2/";
const SCORE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";

class Refusal extends Error {
  status;
  constructor(status, text) {
    super(text);
    this.status = status;
  }
}

function demand(condition, text, status = 400) {
  if (!condition) throw new Refusal(status, text);
}

export const newKey = async () => ({ kid: crypto.randomUUID(), ...(await generateKeyPair("RS256")) });

/** An LMS that refuses whatever any real one is known to refuse. It runs in workerd and in Node. */
export class Platform {
  clientId = "10000000000000000042";
  deployment = "deployment-1";
  /** By column and user. */
  grades = new Map();
  /** Every score that was posted, taken or not. */
  posts = [];
  shownComments = [];
  tokens = new Set();
  /** Whether launches grant the scope for reading marks. */
  grantsResults = false;
  #scopes = new Map();
  mostSubmissions = Infinity;
  #launches = new Map();
  #learners = new Set();
  #seen = new Set();

  constructor(family, origin, key, fetchToolKeys) {
    Object.assign(this, { family, origin, key, fetchToolKeys, product: products[family] });
    this.issuer = this.product.issuer(origin);
  }

  /** What the LMS adds to the tool's registration address. */
  get registration() {
    return new URLSearchParams({ openid_configuration: `${this.origin}/configuration`, registration_token: "once" });
  }

  /** The fields of a login. `launch` says who is clicking on what. */
  begin(launch) {
    const hint = JSON.stringify({ launch: crypto.randomUUID() });
    this.#launches.set(hint, launch);
    const { issuer: iss, clientId: client_id, tool } = this;
    const storage = this.product.hasStorage && { lti_storage_target: "post_message_forwarding" };
    const target_link_uri = tool[TOOL].target_link_uri;
    return { iss, client_id, login_hint: launch.user, lti_message_hint: hint, target_link_uri, ...storage };
  }

  #claims({ user, role = "Learner", course = "logic-101", link = course, item, custom, claims }) {
    if (role === "Learner") this.#learners.add(user);
    const lineitem = `${this.origin}/columns/${link}${this.product.lineItemQuery ?? ""}`;
    const message = item
      ? {
          [`${LTI}message_type`]: "LtiResourceLinkRequest",
          [`${LTI}resource_link`]: { id: `link-in-${link}`, title: item.title },
          [`${LTI}custom`]: { ...item.custom, ...custom },
          [AGS]: { scope: this.grantsResults ? [SCORE, RESULT] : [SCORE], lineitem: item.lineItem && lineitem },
        }
      : {
          [`${LTI}message_type`]: "LtiDeepLinkingRequest",
          [`${DL}deep_linking_settings`]: {
            deep_link_return_url: `${this.origin}/return?course=${course}`,
            accept_types: ["ltiResourceLink"],
            accept_multiple: "false",
            data: "opaque",
          },
        };
    const now = Math.floor(Date.now() / 1000);
    return {
      iss: this.issuer,
      aud: this.clientId,
      sub: user,
      iat: now,
      exp: now + 60,
      name: this.tool[TOOL].claims.includes("name") ? `Person ${user}` : undefined,
      [`${LTI}version`]: "1.3.0",
      [`${LTI}deployment_id`]: this.deployment,
      [`${LTI}roles`]: [`${ROLE}membership#${role}`],
      [`${LTI}context`]: { id: course, title: `Course ${course}` },
      [`${LTI}tool_platform`]: { product_family_code: this.family },
      ...message,
      ...claims,
    };
  }

  /** The form that the browser is made to post to the tool. */
  async authorize(query) {
    const fixed = { scope: "openid", response_type: "id_token", response_mode: "form_post", prompt: "none" };
    for (const [name, value] of Object.entries({ ...fixed, client_id: this.clientId }))
      demand(query.get(name) === value, name);
    demand(this.tool.redirect_uris.includes(query.get("redirect_uri")), "redirect_uri");
    const launch = this.#launches.get(query.get("lti_message_hint"));
    demand(this.#launches.delete(query.get("lti_message_hint")), "launch_no_longer_valid");
    demand(query.get("login_hint") === launch.user && query.get("nonce") && query.get("state"), "login_hint");
    const token = new SignJWT({ nonce: query.get("nonce"), ...this.#claims(launch) });
    const key = launch.key ?? this.key;
    token.setProtectedHeader({ alg: "RS256", kid: key.kid, ...launch.header });
    return { id_token: await token.sign(key.privateKey), state: query.get("state") };
  }

  async #verify(jwt, audience) {
    demand(decodeProtectedHeader(jwt).kid, "kid");
    const keys = createLocalJWKSet(await this.fetchToolKeys(this.tool.jwks_uri));
    const { payload } = await jwtVerify(jwt, keys, { issuer: this.clientId, algorithms: ["RS256"], maxTokenAge: 300 });
    demand(payload.aud === audience, "aud must be exactly one string");
    demand(Number.isInteger(payload.iat) && Number.isInteger(payload.exp), "iat is missing");
    demand(payload.iat <= Date.now() / 1000 - 3, "iat is ahead of a slow clock");
    const once = payload.jti ?? payload.nonce;
    demand(once && !this.#seen.has(once) && this.#seen.add(once), "jti or nonce");
    return payload;
  }

  /** The items that a teacher picked. */
  async readDeepLink(jwt) {
    const claims = await this.#verify(jwt, this.issuer);
    demand(claims[`${LTI}message_type`] === "LtiDeepLinkingResponse" && claims[`${LTI}version`] === "1.3.0", "type");
    demand(claims[`${LTI}deployment_id`] === this.deployment && claims[`${DL}data`] === "opaque", "deployment or data");
    return claims[`${DL}content_items`];
  }

  async #register(request) {
    demand(request.headers.get("Content-Type") === "application/json", "type", 415);
    const tool = await request.json();
    demand(tool.token_endpoint_auth_method === "private_key_jwt" && tool.grant_types.includes("implicit"), "grants");
    demand(tool[TOOL].domain === new URL(tool[TOOL].target_link_uri).host, "domain");
    demand(
      this.family !== "canvas" || tool[TOOL].messages[0].placements.includes("assignment_selection"),
      "placements",
    );
    this.tool = tool;
    const deployment_id = this.product.tellsDeployment && this.deployment;
    return Response.json({
      client_id: this.clientId,
      [TOOL]: { ...tool[TOOL], ...(deployment_id && { deployment_id }) },
    });
  }

  async #token(request) {
    const form = await request.formData();
    // Moodle grants those of the scopes that it allows, and says which.
    const allowed = [SCORE, this.grantsResults && RESULT];
    const scopes = form
      .get("scope")
      .split(" ")
      .filter((scope) => allowed.includes(scope));
    demand(form.get("grant_type") === "client_credentials" && scopes.length > 0, "grant");
    demand(form.get("client_assertion_type") === "urn:ietf:params:oauth:client-assertion-type:jwt-bearer", "type");
    demand(
      (await this.#verify(form.get("client_assertion"), this.product.audience(this.origin))).sub === this.clientId,
      "sub",
    );
    const access_token = crypto.randomUUID();
    this.tokens.add(`Bearer ${access_token}`);
    this.#scopes.set(`Bearer ${access_token}`, scopes);
    const headers = { "Content-Type": this.product.tokenType ?? "application/json" };
    const grant = { access_token, token_type: "bearer", expires_in: 3600, scope: scopes.join(" ") };
    return new Response(JSON.stringify(grant), { headers });
  }

  #admit({ headers }, scope) {
    const token = headers.get("Authorization");
    demand(this.tokens.has(token) && this.#scopes.get(token).includes(scope), "token", 401);
  }

  async #score(request, column) {
    this.#admit(request, SCORE);
    demand(request.headers.get("Content-Type") === "application/vnd.ims.lis.v1.score+json", "type");
    demand(new URL(request.url).search === (this.product.lineItemQuery ?? ""), "query");
    const score = await request.json();
    this.posts.push(score);
    demand(this.#learners.has(score.userId), "User is not a student", this.product.notGradable);
    demand(score.scoreGiven >= 0 && score.scoreMaximum > 0 && /\.\d{3}Z$/.test(score.timestamp), "fields");
    demand(score.activityProgress === "Completed" && score.gradingProgress === "FullyGraded", "that erases the grade");
    const [key, time] = [`${column} ${score.userId}`, Date.parse(score.timestamp)];
    const last = this.grades.get(key);
    demand(!last || !this.product.isStale(time, last), this.product.stale.text, this.product.stale.status);
    const extension = this.product.countsSubmissions && { ...score["https://canvas.instructure.com/lti/submission"] };
    const isNew = extension && extension.new_submission !== false;
    const submissions = (last?.submissions ?? 0) + Number(!!isNew);
    demand(submissions <= this.mostSubmissions, "The maximum number of allowed attempts has been reached", 422);
    // Whatever its name says, Canvas does not ask who gave the mark that it keeps.
    const mark = (extension?.prioritize_non_tool_grade && last?.mark) || `${score.scoreGiven}/${score.scoreMaximum}`;
    const submittedAt = isNew ? score.submission?.submittedAt : last?.submittedAt;
    // Canvas keeps the comment with the result, and shows it to the student unless it is blank.
    const comment = this.product.keepsComments ? (score.comment ?? last?.comment) : undefined;
    if (this.product.keepsComments ? score.comment?.trim() : score.comment) this.shownComments.push(score.comment);
    this.grades.set(key, { mark, time, savedAt: Date.now(), submissions, submittedAt, comment });
    return new Response();
  }

  async #route(request) {
    demand(/^Tollens\//.test(request.headers.get("User-Agent")), "User-Agent", 403);
    const { pathname } = new URL(request.url);
    if (pathname === "/token") return this.#token(request);
    if (pathname === "/keys") {
      const alg = this.product.keysLackAlg ? undefined : "RS256";
      return Response.json({ keys: [{ ...(await exportJWK(this.key.publicKey)), kid: this.key.kid, alg }] });
    }
    const [, column, service] = /^\/columns\/([^/]+)\/(scores|results)$/.exec(pathname) ?? [];
    if (service === "scores") return this.#score(request, column);
    if (service) {
      this.#admit(request, RESULT);
      return resultsOf(this, request, column);
    }
    demand(request.headers.get("Authorization") === "Bearer once", "registration token", 401);
    if (pathname === "/register") return this.#register(request);
    demand(pathname === "/configuration", "no such page", 404);
    return Response.json({
      issuer: this.issuer,
      authorization_endpoint: `${this.origin}/authorize`,
      token_endpoint: `${this.origin}/token`,
      jwks_uri: `${this.origin}/keys`,
      registration_endpoint: `${this.origin}/register`,
      authorization_server: this.product.authorizationServer?.(this.origin),
      "https://purl.imsglobal.org/spec/lti-platform-configuration": { product_family_code: this.family },
    });
  }

  /** Answers the tool's own calls. */
  respond = (request) =>
    this.#route(request).catch((error) => new Response(error.message, { status: error.status ?? 400 }));

  markOf = (user, course = "logic-101") => this.grades.get(`${course} ${user}`)?.mark;
}
