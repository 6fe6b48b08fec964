export interface Env {
  DB: D1Database;
  ASSETS: Fetcher;
  LEARNER_RATE: RateLimit;
  ANONYMOUS_RATE: RateLimit;
  JOIN_RATE: RateLimit;
  GUESS_RATE: RateLimit;
  /** Without it the owner's routes stay shut. */
  TOLLENS_OWNER_TOKEN?: string;
  /** Signs tokens and seals stored secrets. Replacing it ends every link. */
  TOLLENS_SECRET?: string;
  /** Set by a deployment from Workers Builds, where a person chose the two secrets. */
  TOLLENS_TYPED_SECRETS?: string;
  /** Set by `tollens serve` alone. It allows outbound calls to this machine. */
  TOLLENS_LOCAL?: string;
  /** `paid` lets a request or a sweep do more than the free plan has time for. */
  TOLLENS_PLAN?: string;
}

export const isOnFreePlan = (env: Env): boolean => env.TOLLENS_PLAN !== "paid" && env.TOLLENS_LOCAL !== "true";
