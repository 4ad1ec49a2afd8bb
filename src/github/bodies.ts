import { digestOf } from "../model/digest.ts";
import type { Finding, Report } from "../model/report.ts";
import { plural, shorten } from "../model/wording.ts";
import { codeBlock, inlineCode, prose, visible } from "../report/escape.ts";
import { ACTION_ICONS, findingsTable, linkTo } from "../report/formats/markdown.ts";
import {
  constraintOf,
  countsOf,
  type RenderContext,
  statusOf,
  objectOf,
  templateOf,
  wayOf,
} from "../report/phrases.ts";
import type { Anchor } from "./anchors.ts";
import { type Marker, withMarker, withoutMarker } from "./marker.ts";

// GitHub refuses a body over 65,536 bytes. Escaping can make one character seven bytes.
const LONGEST = { name: 300, message: 4000, description: 1000, excerpt: 1000, suggestion: 2000, listBytes: 60_000 };

/** Writes the comments of one run. */
export class Bodies {
  constructor(
    private readonly report: Report,
    private readonly context: RenderContext,
    private readonly id: string,
  ) {}

  /** Covers what the comment says, and not its lines or links, which change with every push. */
  digestOf(finding: Finding): string {
    const { action, fix, excerpt, filledIn } = finding;
    return digestOf(
      action,
      objectOf(finding),
      statusOf(finding),
      fix?.lines,
      excerpt,
      templateOf(this.report, finding.constraint)?.description,
      ...(filledIn ? [filledIn] : []),
      ...(finding.deliveries ?? []),
    ).slice(0, 12);
  }

  comment(finding: Finding, anchor: Anchor): string {
    const { action, constraint, message, excerpt, filledIn, fix, fingerprint } = finding;
    const name = (text: string) => inlineCode(shorten(text, LONGEST.name));
    const description = templateOf(this.report, constraint)?.description;
    const definition = constraintOf(this.report, finding);
    const [status, way] = [statusOf(finding), wayOf(finding)];
    const suggestion = fix?.lines.join("\n") ?? "";
    const canSuggest =
      anchor.coversFix &&
      suggestion.length <= LONGEST.suggestion &&
      visible(suggestion) === suggestion &&
      !suggestion.includes("<!--");
    const paragraphs = [
      `${ACTION_ICONS[action]} **${action}** · ${name(constraint.name)} · ${name(objectOf(finding))}${status ? ` · ${status}` : ""}`,
      anchor.line === undefined && `At ${linkTo(finding, this.context)}, outside the lines that can take a comment.`,
      codeBlock(shorten(message, LONGEST.message)),
      filledIn && `ℹ️ ${prose(shorten(filledIn, LONGEST.description))}`,
      way && `Delivered by ${inlineCode(shorten(way, LONGEST.description))}.`,
      excerpt && `Rendered as:\n\n${codeBlock(shorten(excerpt, LONGEST.excerpt), "yaml")}`,
      description && `> ${prose(shorten(description, LONGEST.description))}`,
      fix &&
        `**Fix:** ${prose(shorten(fix.description, LONGEST.name))}.${canSuggest ? `\n\n${codeBlock(suggestion, "suggestion")}` : ""}`,
      definition && `<sub>${name(constraint.kind)} constraint in ${linkTo(definition, this.context)}</sub>`,
    ];
    return withMarker(paragraphs.filter(Boolean).join("\n\n"), {
      id: this.id,
      state: "open",
      fingerprint,
      digest: this.digestOf(finding),
    });
  }

  review(): string {
    return `**gatelint:** ${countsOf(this.report)}.`;
  }

  /** The same comment, folded away, with a suggestion that can no longer be committed. */
  closed(body: string, marker: Marker, reason: "fixed" | "renewed"): string {
    const headline =
      reason === "fixed"
        ? "✅ **Fixed.** gatelint no longer finds this violation."
        : "↪️ **Moved.** A newer comment has this violation.";
    const earlier = withoutMarker(body).replace(/^(`{3,})suggestion$/m, "$1yaml");
    return withMarker(`${headline}\n\n<details><summary>What it said</summary>\n\n${earlier}\n\n</details>`, {
      ...marker,
      state: "closed",
    });
  }

  list(findings: Finding[]): { body: string; digest: string } {
    const digest = digestOf(
      findings.map(({ fingerprint, file, line, action }) => [fingerprint, file, line, action]),
    ).slice(0, 12);
    const lead = `**gatelint:** ${plural(findings.length, "finding")} without a review comment: in files that this pull request does not change, or past the cap on comments.`;
    const body = `${lead}\n\n${findingsTable(findings, this.context, LONGEST.listBytes)}`;
    return { digest, body: withMarker(body, { id: this.id, state: "list", fingerprint: "none", digest }) };
  }
}
