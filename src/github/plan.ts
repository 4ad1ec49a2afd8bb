import { groupBy, sortBy, uniqueBy } from "../model/collections.ts";
import { ACTIONS, type Finding } from "../model/report.ts";
import type { Anchor } from "./anchors.ts";
import type { Marker } from "./marker.ts";

/** One of this step's own open comments. */
export interface OwnComment {
  id: number;
  path: string;
  body: string;
  marker: Marker;
  line?: number;
  startLine?: number;
  outdated: boolean;
  hasReplies: boolean;
}

export interface Draft {
  finding: Finding;
  anchor: Anchor;
}

export interface Plan {
  create: Draft[];
  update: (Draft & { comment: OwnComment })[];
  /** With `renewedBy`, the comment goes only once that one is there. */
  withdraw: { comment: OwnComment; renewedBy?: Draft }[];
  /** The findings that get no comment of their own. */
  list: Finding[];
}

export interface Situation {
  findings: Finding[];
  existing: OwnComment[];
  maxComments: number;
  anchorOf: (finding: Finding) => Anchor | undefined;
  digestOf: (finding: Finding) => string;
  /** Whether the run could tell that a violation in this file is gone. */
  wasChecked: (path: string) => boolean;
}

export const draftKey = ({ finding, anchor }: Draft): string => `${finding.fingerprint} ${anchor.path}`;
export const commentKey = ({ marker, path }: OwnComment): string => `${marker.fingerprint} ${path}`;

/** What to do so that the pull request shows the findings, with as few changes as possible. */
export function planComments({ findings, existing, maxComments, anchorOf, digestOf, wasChecked }: Situation): Plan {
  const placed = findings
    .filter(({ action }) => action !== "dryrun")
    .map((finding) => ({ finding, anchor: anchorOf(finding) }));
  const drafts = uniqueBy(
    placed.filter((each): each is Draft => each.anchor !== undefined),
    draftKey,
  );
  const comments = groupBy(existing, commentKey);
  const liveFor = (draft: Draft) =>
    sortBy(comments.get(draftKey(draft)) ?? [], (each) => [Number(!each.hasReplies)]).find(({ outdated }) => !outdated);
  const plan: Plan = {
    create: [],
    update: [],
    withdraw: [],
    list: placed.filter(({ anchor }) => !anchor).map(({ finding }) => finding),
  };

  const ranked = sortBy(drafts, (draft) => [
    ACTIONS.indexOf(draft.finding.action),
    Number(!liveFor(draft)),
    Number(draft.finding.status === "existing"),
    Number(!draft.anchor.line),
  ]);
  ranked.forEach((draft, rank) => {
    const live = liveFor(draft);
    const others = (comments.get(draftKey(draft)) ?? []).filter((comment) => comment !== live);
    comments.delete(draftKey(draft));
    if (!live && rank >= maxComments) return void plan.list.push(draft.finding);
    if (!live) plan.create.push(draft);
    else if (live.marker.digest !== digestOf(draft.finding)) {
      // A comment cannot be moved, and a suggestion replaces the lines that its comment is on.
      const coversFix =
        draft.anchor.coversFix && live.line === draft.anchor.line && live.startLine === draft.anchor.startLine;
      plan.update.push({
        finding: draft.finding,
        anchor: { path: live.path, line: live.line, coversFix },
        comment: live,
      });
    }
    plan.withdraw.push(...others.map((comment) => ({ comment, renewedBy: draft })));
  });
  plan.withdraw.push(
    ...[...comments.values()]
      .flat()
      .filter(({ path }) => wasChecked(path))
      .map((comment) => ({ comment })),
  );
  return plan;
}
