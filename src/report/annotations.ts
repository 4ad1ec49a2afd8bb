import path from "node:path";
import { sortBy } from "../model/collections.ts";
import type { Problem } from "../model/problem.ts";
import { ACTIONS, type Finding } from "../model/report.ts";
import { shorten } from "../model/wording.ts";
import { oneLine, visible, withoutCommands } from "./escape.ts";
import { explained, messagesOf, objectOf } from "./phrases.ts";
import { byLine } from "./readable.ts";

export interface Annotation {
  level: "error" | "warning" | "notice";
  title: string;
  message: string;
  file?: string;
  startLine?: number;
  startColumn?: number;
}

const LEVELS = { deny: "error", warn: "warning", dryrun: "notice" } as const;

/** Problems come first and then denies, because GitHub keeps only the first ten of a level. */
export function annotationsFor(findings: Finding[], problems: Problem[], prefix = ""): Annotation[] {
  const fileOf = (file?: string) => file && withoutCommands(visible(path.posix.join(prefix, file)));
  const text = (message: string) => withoutCommands(shorten(visible(message), 4000));
  return [
    ...problems.map(({ level, message, file, line }) => ({
      level,
      title: "gatelint",
      message: text(message),
      file: fileOf(file),
      startLine: line,
    })),
    ...byLine(sortBy(findings, ({ action }) => [ACTIONS.indexOf(action)])).map(([finding, ...others]) => ({
      level: LEVELS[finding.action],
      title: text(oneLine(`${finding.action}: ${finding.constraint.name}`)),
      message: text(`${objectOf(finding, ...others)}: ${messagesOf([finding, ...others], explained).join("\n")}`),
      file: fileOf(finding.file),
      startLine: finding.line,
      startColumn: finding.column,
    })),
  ];
}
