import { chunksOf } from "../../model/collections.ts";
import { wellFormed } from "../../model/json.ts";
import type { Report } from "../../model/report.ts";

const unicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** JSON that is also safe to print to a terminal or an Actions log. */
export const toJson = (value: unknown): string =>
  `${wellFormed(JSON.stringify(value, undefined, 2)).replace(/[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#\[)/g, unicodeEscape)}\n`;

const FINDINGS_PER_PIECE = 500;

/** Gives the text in pieces: whole, a large report is copied several times on its way out. */
export function* renderJson(report: Report): Generator<string> {
  const rest = toJson({ ...report, findings: [] });
  const gap = rest.indexOf("[]", rest.indexOf('"findings"')) + 1;
  yield rest.slice(0, gap);
  for (const [index, findings] of chunksOf(report.findings, FINDINGS_PER_PIECE).entries()) {
    const piece = toJson({ findings });
    yield (index > 0 ? "," : "") + piece.slice(piece.indexOf("[") + 1, piece.lastIndexOf("\n  ]"));
  }
  yield (report.findings.length > 0 ? "\n  " : "") + rest.slice(gap);
}
