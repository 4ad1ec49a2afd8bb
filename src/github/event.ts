import type { context } from "@actions/github";

export interface PullRequestEvent {
  kind: "pull";
  number: number;
  head: string;
  base: string;
  /** The newest commit of the target branch that is known without a test merge. */
  target: string;
  /** The target branch's name. */
  branch?: string;
  /** Under pull_request_target, the checkout holds the default branch, and the change is only data. */
  privileged: boolean;
}

export interface RangeEvent {
  kind: "range";
  head: string;
  /** What to compare with, best first. If none is known to GitHub, everything is checked. */
  bases: string[];
  /** The one of them that is known to be in the head's history. */
  parent?: string;
}

export type Trigger = PullRequestEvent | RangeEvent;

interface Payload {
  pull_request?: { number: number; head: { sha: string }; base: { sha: string; ref?: string } };
  merge_group?: { base_sha: string; head_sha: string };
  repository?: { default_branch?: string };
  before?: string;
  after?: string;
  forced?: boolean;
  deleted?: boolean;
}

/** The change that the workflow's event is about. Other events, such as a schedule, check everything. */
export function triggerOf({ eventName, payload, sha, ref }: typeof context): Trigger | undefined {
  const {
    pull_request: pull,
    merge_group: group,
    repository,
    before,
    after = sha,
    forced,
    deleted,
  } = payload as Payload;
  if (pull && eventName.startsWith("pull_request")) {
    const privileged = eventName === "pull_request_target";
    const isToDefault = pull.base.ref === undefined || pull.base.ref === repository?.default_branch;
    return {
      kind: "pull",
      number: pull.number,
      head: pull.head.sha,
      base: pull.base.sha,
      target: privileged && isToDefault ? sha : pull.base.sha,
      branch: pull.base.ref,
      privileged,
    };
  }
  if (group && eventName === "merge_group")
    return { kind: "range", head: group.head_sha, bases: [group.base_sha], parent: group.base_sha };
  if (eventName !== "push" || ref.startsWith("refs/tags/")) return undefined;
  if (deleted) return { kind: "range", head: sha, bases: [sha] };
  // A new or rewritten branch answers for all that it has beyond the default branch.
  const main = repository?.default_branch;
  const previous = before && !/^0+$/.test(before) && !forced ? [before] : [];
  return {
    kind: "range",
    head: after,
    bases: [...previous, ...(main && ref !== `refs/heads/${main}` ? [main] : [])],
    parent: previous[0],
  };
}
