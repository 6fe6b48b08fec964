/** How three LMSs differ, as far as a tool can tell. */
export const products = {
  moodle: {
    issuer: (origin) => `${origin}/moodle`,
    audience: (origin) => `${origin}/token`,
    tellsDeployment: true,
    /** It labels the token reply as HTML. */
    tokenType: "text/html",
    lineItemQuery: "?type_id=1",
    notGradable: 400,
    /** It compares a score's time, in whole seconds, with when it saved the one before. */
    isStale: (time, last) => Math.floor(time / 1000) <= Math.floor(last.savedAt / 1000),
    stale: { status: 409, text: "[]" },
  },
  canvas: {
    issuer: () => "https://canvas.instructure.com",
    audience: (origin) => `${origin}/token`,
    authorizationServer: (origin) => new URL(origin).host,
    hasStorage: true,
    countsSubmissions: true,
    keepsComments: true,
    notGradable: 422,
    isStale: (time, last) => time < last.time,
    stale: { status: 400, text: "Provided timestamp is before the last updated timestamp" },
  },
  brightspace: {
    issuer: (origin) => origin,
    audience: () => "https://api.brightspace.com/auth/token",
    authorizationServer: () => "https://api.brightspace.com/auth/token",
    tellsDeployment: true,
    keysLackAlg: true,
    notGradable: 403,
    isStale: (time, last) => time <= last.time,
    stale: { status: 409, text: "" },
  },
};
