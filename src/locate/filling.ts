import { formatPath, valueAt } from "../model/field-path.ts";
import type { Provenance, Way } from "../model/way.ts";
import type { Cause } from "./cause.ts";

const LONGEST_VALUE = 120;

/** That the cluster made an empty parent for what is missing is of no interest, but that it added a list item is. */
export function describeFilling({ object }: Way, cause: Cause, { filled }: Provenance): string | undefined {
  if (!filled) return undefined;
  const { by, advice, path } = filled;
  const item = path.slice(0, path.findLastIndex((step) => typeof step === "number") + 1);
  const text = JSON.stringify(valueAt(object, cause.path)) as string | undefined;
  const isWrong = !cause.lacking && text !== undefined && text !== "{}";
  if (!isWrong && item.length === 0) return undefined;
  const field = formatPath(isWrong ? path : item)
    .replace(/^\[\d+\]$/, "an item")
    .replace(/^\[\d+\]\.(.*)/, "an item with $1");
  const shown = isWrong && text.length <= LONGEST_VALUE ? `: ${text}` : "";
  return `${by} fills in ${field}${shown}.${advice ? ` ${advice}` : ""}`;
}
