import { setTimeout as sleep } from "node:timers/promises";
import { getOctokit } from "@actions/github";
import { messageOf } from "../model/problem.ts";
import { shorten } from "../model/wording.ts";
import { oneLine } from "../report/escape.ts";

interface HttpError {
  status?: number;
  response?: { headers?: Record<string, string | undefined> };
}

export const statusOf = (error: unknown): number | undefined => (error as HttpError | undefined)?.status;

/** The request may or may not have had its effect. Octokit reports a broken connection as 500 too. */
export const isUncertain = (error: unknown): boolean => (statusOf(error) ?? 500) >= 500;

/** It comes as a 422 or as a 500, so only its words tell. */
export const isDiffTooSlow = (error: unknown): boolean =>
  /diff is taking too long|"code":"not_available"/.test(messageOf(error));

/** Seconds to wait if the error is a rate limit, which only its headers or message tell from a refusal. */
export function rateLimitWait(error: unknown, attempt = 0): number | undefined {
  const { status, response } = error as HttpError;
  const headers = response?.headers ?? {};
  const isAbuse = status === 422 && /"code":"abuse"|submitted too quickly/.test(messageOf(error));
  if (status !== 403 && status !== 429 && !isAbuse) return undefined;
  if (headers["retry-after"]) return Number(headers["retry-after"]) || 1;
  if (headers["x-ratelimit-remaining"] === "0")
    return Math.max(0, Number(headers["x-ratelimit-reset"] ?? 0) - Date.now() / 1000) + 1;
  return status === 429 || isAbuse || /rate limit/i.test(messageOf(error)) ? 60 * 2 ** attempt : undefined;
}

/** More than GitHub's API can give. git can. */
export class GitHubLimit extends Error {}

/** What to do about a read that failed. */
export function remedyFor(error: unknown): string {
  if (error instanceof GitHubLimit) return "Check out all files, with fetch-depth: 0.";
  if (rateLimitWait(error) !== undefined)
    return "The token has reached its rate limit. Run the job again later, or check out with fetch-depth: 0.";
  if (statusOf(error) === 401)
    return "GitHub does not accept the token. Leave github-token unset, or give it a valid one.";
  if (statusOf(error) === 403) return "Give the job contents: read.";
  return isUncertain(error)
    ? "The fault is GitHub's or the network's. Run the job again."
    : "The commit may be gone, as after a force push. Push again. In a private repository, give the job contents: read.";
}

const ATTEMPTS = 4;
const MOST_SECONDS_WAITED = 300;
const REQUEST_SECONDS = 60;
// GitHub allows 80 writes a minute, so after this many they go one a second.
const UNPACED_WRITES = 20;

export class GitHub {
  readonly octokit: ReturnType<typeof getOctokit>;
  private waited = 0;
  private writes = 0;

  constructor(
    private readonly token: string,
    readonly repo: { owner: string; repo: string },
    private readonly log: (line: string) => void,
  ) {
    const quiet = () => undefined;
    this.octokit = getOctokit(token, {
      userAgent: "gatelint",
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
    this.octokit.hook.wrap("request", async (request, options) => {
      const isGraphql = options.url.endsWith("/graphql");
      const creates = options.method === "POST" && !isGraphql;
      const reads = options.method === "GET" || (isGraphql && String(options.query).startsWith("query"));
      if (!reads && ++this.writes > UNPACED_WRITES) await sleep(1000);
      for (let attempt = 0; ; attempt++) {
        try {
          options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_SECONDS * 1000) };
          const response = await request(options);
          // Octokit gives the text of a reply that is no JSON, and its paging takes that for an empty list.
          if (reads && typeof response.data !== "object") throw new Error("the reply broke off");
          return response;
        } catch (error) {
          if (isDiffTooSlow(error)) throw error;
          // Whoever creates something must first look whether the failed attempt did.
          const seconds =
            rateLimitWait(error, attempt) ?? (isUncertain(error) && !creates ? 2 ** attempt / 4 : undefined);
          if (seconds === undefined || attempt + 1 >= ATTEMPTS || (this.waited += seconds) > MOST_SECONDS_WAITED)
            throw error;
          this.log(`GitHub answered ${this.describe(error)}. Trying again in ${Math.ceil(seconds)} s.`);
          await sleep(seconds * 1000);
        }
      }
    });
  }

  /** An error in a few words that are safe to print. */
  describe(error: unknown): string {
    const message = messageOf(error)
      .replaceAll(this.token, "***")
      .replace(/ - https?:\S+$/, "");
    return shorten(oneLine(`${statusOf(error) ?? ""} ${message}`), 200);
  }
}
