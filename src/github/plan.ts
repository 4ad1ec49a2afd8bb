import { groupBy, sortBy, uniqueBy } from "../model/collections.ts";
import { constraintId } from "../model/report.ts";
import type { Anchor } from "./anchors.ts";
import type { Marker } from "./marker.ts";
import { gravityOf, isExisting, isFinding, type Remark } from "./remarks.ts";

/** One of this step's own open comments. */
export interface OwnComment extends Anchor {
  id: number;
  body: string;
  marker: Marker;
  /** The commit on which it was made. */
  commit: string;
  outdated: boolean;
  hasReplies: boolean;
}

/** What one comment says, and where. */
export interface Draft {
  remarks: Remark[];
  anchor: Anchor;
}

export interface Plan {
  create: Draft[];
  /** The comments that stay, each with what it should say now if it is settled. */
  keep: (Draft & { comment: OwnComment; isSettled: boolean })[];
  /** With `renewedBy`, the comment goes only once that one is there. */
  withdraw: { comment: OwnComment; renewedBy?: Draft }[];
  /** What would have had a comment but for the cap. */
  capped: Remark[];
}

export interface Situation {
  remarks: Remark[];
  existing: OwnComment[];
  maxComments: number;
  commentPer: "violation" | "line";
  anchorOf: (remark: Remark) => Anchor | undefined;
  /** Whether the run could tell that what the comment is about is gone. */
  wasChecked: (comment: OwnComment) => boolean;
}

interface Placed {
  remark: Remark;
  anchor: Anchor;
  key: string;
}

const keyOf = (fingerprint: string, path: string) => `${fingerprint} ${path}`;
export const draftKeys = ({ remarks, anchor }: Draft): string[] =>
  remarks.map(({ fingerprint }) => keyOf(fingerprint, anchor.path));
export const commentKeys = ({ marker, path }: OwnComment): string[] =>
  marker.fingerprints.map((fingerprint) => keyOf(fingerprint, path));

/** What to do so that the pull request shows the remarks, with as few changes as possible. */
export function planComments(situation: Situation): Plan {
  const { existing, maxComments, wasChecked } = situation;
  const { keep, fresh, remaining } = draftComments(situation);
  const ranked = shareOut([...keep, ...fresh]).map((draft, rank) => ({ draft, rank }));
  const isFresh = (draft: Draft) => !("comment" in draft);
  const create = ranked.flatMap(({ draft, rank }) => (isFresh(draft) && rank < maxComments ? [draft] : []));
  const capped = ranked.flatMap(({ draft, rank }) => (isFresh(draft) && rank >= maxComments ? draft.remarks : []));

  const successors = new Map([...keep, ...create].flatMap((draft) => draftKeys(draft).map((key) => [key, draft])));
  const withdraw = existing
    .filter((comment) => !keep.some((each) => each.comment === comment))
    .flatMap((comment) => {
      const keys = commentKeys(comment);
      const renewedBy = keys.map((key) => successors.get(key)).find(Boolean);
      const isGone = !keys.some((key) => remaining.has(key)) && wasChecked(comment);
      return renewedBy || isGone ? [{ comment, renewedBy }] : [];
    });
  return { create, keep, withdraw, capped };
}

/** A remark stays with the comment that has it. The others join a comment of their group, or start one. */
function draftComments({ remarks, existing, commentPer, anchorOf, wasChecked }: Situation) {
  const placed = uniqueBy(
    remarks.flatMap((remark): Placed[] => {
      const anchor = anchorOf(remark);
      return anchor ? [{ remark, anchor, key: keyOf(remark.fingerprint, anchor.path) }] : [];
    }),
    ({ key }) => key,
  );
  // A problem shares the comment of the first violation on its line.
  const lineOf = ({ file, line }: Remark) => `${line} ${file}`;
  const onLine = groupBy(placed.map(({ remark }) => remark).filter(isFinding), lineOf);
  const topicOf = (remark: Remark) => {
    const finding = isFinding(remark) ? remark : onLine.get(lineOf(remark))?.[0];
    return finding ? constraintId(finding.constraint) : "";
  };
  const groups = groupBy(placed, ({ remark }) =>
    JSON.stringify([remark.file, remark.line, commentPer === "line" ? "" : topicOf(remark)]),
  );
  const live = sortBy(existing, ({ hasReplies }) => [Number(!hasReplies)]).filter(({ outdated }) => !outdated);
  const holders = groupBy(
    live.flatMap((comment) => commentKeys(comment).map((key) => ({ key, comment }))),
    ({ key }) => key,
  );
  const remaining = new Set(placed.map(({ key }) => key));
  const taken = new Set<OwnComment>();
  const keep: Plan["keep"] = [];
  const fresh: Draft[] = [];
  const remarksOf = (members: Placed[]) =>
    sortBy(members, ({ remark }) => [gravityOf(remark)]).map(({ remark }) => remark);
  for (const group of groups.values()) {
    const holderOf = ({ key }: Placed) => holders.get(key)?.find(({ comment }) => !taken.has(comment))?.comment;
    const first = group.map(holderOf).find(Boolean);
    for (const [comment, members] of groupBy(group, (each) => holderOf(each) ?? first)) {
      if (comment) {
        taken.add(comment);
        // A comment loses none of its remarks to a run that could not tell whether they are gone.
        const isSettled = wasChecked(comment) || commentKeys(comment).every((key) => remaining.has(key));
        keep.push({ comment, anchor: comment, remarks: remarksOf(members), isSettled });
        continue;
      }
      // Outside the diff, only a new violation is worth a thread. The summary has the rest.
      const due = members.filter(({ remark, anchor }) => anchor.line ?? (isFinding(remark) && !isExisting(remark)));
      const lead = due.find(({ remark }) => isFinding(remark) && remark.fix) ?? due[0];
      if (lead) fresh.push({ anchor: lead.anchor, remarks: remarksOf(due) });
    }
  }
  return { keep, fresh, remaining };
}

/** Denies first; then what has a comment, what is new, and each file's first before any file's second. */
function shareOut(drafts: Draft[]): Draft[] {
  const tierOf = (draft: Draft) => [
    Math.min(...draft.remarks.slice(0, 1).map(gravityOf)),
    Number(!("comment" in draft)),
    Number(draft.remarks.every(isExisting)),
  ];
  const ordered = sortBy(drafts, (draft) => [...tierOf(draft), Number(!draft.anchor.line)]);
  const byFile = [...groupBy(ordered, ({ anchor }) => anchor.path).values()];
  const turns = new Map(byFile.flatMap((ofFile) => ofFile.map((draft, turn) => [draft, turn])));
  return sortBy(ordered, (draft) => [...tierOf(draft), turns.get(draft) ?? 0]);
}
