// GitLab's Code Quality report, which a merge request shows on its lines.
import path from "node:path";
import { digestOf } from "../../model/digest.ts";
import type { Report } from "../../model/report.ts";
import { shorten } from "../../model/wording.ts";
import { oneLine } from "../escape.ts";
import { explained, objectOf, type RenderContext } from "../phrases.ts";
import { toJson } from "./json.ts";

const SEVERITIES = { error: "blocker", deny: "critical", warn: "minor", warning: "minor", dryrun: "info" } as const;

export function renderGitlab({ findings, problems }: Report, { prefix = "" }: RenderContext): string {
  const entries = [
    ...problems.map(({ level, message, file = ".", line = 1 }) => ({
      ...{ name: "gatelint", level, file, line },
      text: `gatelint ${level}: ${message}`,
      identity: message,
    })),
    ...findings.map((each) => ({
      ...{ name: each.constraint.name, level: each.action, file: each.file, line: each.line },
      text: `${each.action} ${each.constraint.name}: ${objectOf(each)}: ${explained(each)}`,
      identity: each.fingerprint,
    })),
  ];
  const seen = new Map<string, number>();
  return toJson(
    entries.map(({ name, level, file, line, text, identity }) => {
      // GitLab drops an entry whose fingerprint it has seen.
      const key = digestOf(identity, file);
      seen.set(key, (seen.get(key) ?? 0) + 1);
      return {
        type: "issue",
        check_name: name,
        description: shorten(oneLine(text), 4000),
        fingerprint: digestOf(key, seen.get(key)),
        severity: SEVERITIES[level],
        location: { path: path.posix.join(prefix, file), lines: { begin: line } },
      };
    }),
  );
}
