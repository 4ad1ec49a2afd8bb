import { groupBy, sortBy, unique, uniqueBy } from "../model/collections.ts";
import { digestOf } from "../model/digest.ts";
import { constraintId, type Finding, type Report } from "../model/report.ts";
import { shorten } from "../model/wording.ts";
import { codeBlock, inlineCode, prose, proseWithLinks, visible } from "../report/escape.ts";
import { ACTION_ICONS, LEVEL_ICONS, linkTo } from "../report/formats/markdown.ts";
import {
  constraintOf,
  messagesOf,
  objectOf,
  type RenderContext,
  statusOf,
  templateOf,
  wayOf,
} from "../report/phrases.ts";
import { byLine, type Same } from "../report/readable.ts";
import { type Anchor, covers } from "./anchors.ts";
import { withMarker } from "./marker.ts";
import type { Draft } from "./plan.ts";
import { isFinding, type Remark } from "./remarks.ts";

// GitHub refuses a body over 65,536 bytes. Escaping can make one character seven bytes.
const LONGEST = { name: 300, message: 4000, description: 1000, excerpt: 1000, suggestion: 2000, bytes: 58_000 };
const MOST_FINGERPRINTS = 100;

/** It has no counts, because nothing would keep them true. */
export const REVIEW_BODY = "**gatelint** commented on this change. Its summary comment has the current verdict.";

export const nameInComment = (text: string): string => inlineCode(shorten(text, LONGEST.name));

/** Writes the review comments of one run. */
export class Bodies {
  constructor(
    private readonly report: Report,
    private readonly context: RenderContext,
    private readonly id: string,
  ) {}

  /** Covers what the comment says, and not its lines or links, which change with every push. */
  digestOf({ remarks }: Draft): string {
    const [only, ...others] = remarks.flatMap((remark) =>
      isFinding(remark) ? this.digestOfFinding(remark) : digestOf(remark.level),
    );
    const fingerprints = remarks.map(({ fingerprint }) => fingerprint);
    return (only && others.length === 0 ? only : digestOf(only, others, fingerprints)).slice(0, 12);
  }

  comment(draft: Draft): string {
    const { remarks, anchor } = draft;
    const topicOf = (remark: Remark) =>
      isFinding(remark) ? [constraintId(remark.constraint), remark.action, remark.environment].join() : remark;
    const suggested = new Set<string>();
    const paragraphs = [...groupBy(remarks, topicOf).values()].flatMap(([first, ...others], index) => [
      ...(index > 0 ? ["---"] : []),
      ...(isFinding(first)
        ? this.violations([first, ...others.filter(isFinding)], anchor, suggested)
        : [`${LEVEL_ICONS[first.level]} **${first.level}** · ${prose(shorten(first.message, LONGEST.message))}`]),
    ]);
    let bytes = 0;
    const shown = paragraphs.filter((text) => (bytes += Buffer.byteLength(text) + 2) <= LONGEST.bytes);
    const rest = shown.length < paragraphs.length ? ["…and more. The JSON report has it all."] : [];
    return withMarker([...shown, ...rest].join("\n\n"), {
      id: this.id,
      state: "open",
      fingerprints: remarks.slice(0, MOST_FINGERPRINTS).map(({ fingerprint }) => fingerprint),
      digest: this.digestOf(draft),
    });
  }

  private digestOfFinding(finding: Finding): string {
    const { action, fix, excerpt, filledIn, note, gap } = finding;
    return digestOf(
      action,
      objectOf(finding),
      statusOf(finding),
      fix?.lines,
      excerpt,
      templateOf(this.report, finding.constraint)?.description,
      ...[filledIn, note, gap?.lines, fix?.caution].filter(Boolean),
      ...(finding.deliveries ?? []),
    );
  }

  /** Those of one constraint. What they share is said once. */
  private violations(findings: [Finding, ...Finding[]], anchor: Anchor, suggested: Set<string>): string[] {
    const [first] = findings;
    const { action, constraint } = first;
    const description = templateOf(this.report, constraint)?.description;
    const definition = constraintOf(this.report, first);
    const each = (textOf: (finding: Finding) => string | undefined) => unique(findings.map(textOf));
    const headingOf = (same: Same) =>
      [
        `${ACTION_ICONS[action]} **${action}**`,
        nameInComment(constraint.name),
        inlineCode(shorten(objectOf(...same), same.length > 1 ? LONGEST.description : LONGEST.name)),
        statusOf(same[0], nameInComment),
      ]
        .filter(Boolean)
        .join(" · ");
    const fixes = uniqueBy(
      findings.flatMap(({ fix }) => fix ?? []),
      ({ description }) => description,
    );
    const paragraphs = [
      ...[...groupBy(findings, (finding) => statusOf(finding)).values()].flatMap((same) => [
        headingOf(same),
        codeBlock(
          shorten(
            (byLine(same).length === 1 ? messagesOf(same) : unique(same.map(({ message }) => message))).join("\n"),
            LONGEST.message,
          ),
        ),
      ]),
      anchor.line === undefined && `At ${linkTo(first, this.context)}, outside the lines that can take a comment.`,
      ...each(({ filledIn }) => filledIn && `ℹ️ ${prose(shorten(filledIn, LONGEST.description))}`),
      ...each(({ note }) => note && `ℹ️ ${prose(shorten(note, LONGEST.description))}`),
      ...each(wayOf).map((way) => way && `Delivered by ${inlineCode(shorten(way, LONGEST.description))}.`),
      ...each(({ excerpt }) => excerpt && `Rendered as:\n\n${codeBlock(shorten(excerpt, LONGEST.excerpt), "yaml")}`),
      description && `> ${proseWithLinks(shorten(description, LONGEST.description))}`,
      ...sortBy(fixes, (fix) => [Number(!covers(anchor, fix))]).flatMap((fix) => {
        const text = fix.lines.join("\n");
        const isSafe = text.length <= LONGEST.suggestion && visible(text) === text && !text.includes("<!--");
        const canSuggest = covers(anchor, fix) && isSafe && !suggested.has(text);
        suggested.add(text);
        return [
          `**Fix:** ${prose(shorten(fix.description, LONGEST.name))}.`,
          fix.caution && `⚠️ **Caution:** ${prose(shorten(fix.caution, LONGEST.description))}`,
          canSuggest && codeBlock(text, "suggestion"),
        ];
      }),
      ...each(
        ({ gap }) =>
          gap &&
          `**To add here**, with a value of your choice:\n\n${codeBlock(shorten(gap.lines.join("\n"), LONGEST.excerpt), "yaml")}`,
      ),
      definition?.file &&
        `<sub>${nameInComment(constraint.kind)} constraint in ${linkTo(definition, this.context)}</sub>`,
    ];
    return paragraphs.flatMap((text) => text || []);
  }
}
