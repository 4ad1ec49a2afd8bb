import type { Report } from "../../model/report.ts";

const unicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** JSON that is also safe to print to a terminal or an Actions log. */
export const toJson = (value: unknown): string =>
  `${JSON.stringify(value, undefined, 2).replace(/[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#\[)/g, unicodeEscape)}\n`;

export const renderJson = (report: Report): string => toJson(report);
