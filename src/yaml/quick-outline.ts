import { COLLECTION_STYLE, EVENT_ID, getScalarValue, SCALAR_STYLE } from "js-yaml";
import { childOf, type Step } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import type { Entry, Outline } from "./outline.ts";
import { eventsOf } from "./quick-read.ts";

const FLOW_END = /(?:[\s,]|#.*)*[\]}]/y;

/** The positions in a document for which `quickRead` gave `value`. Gives nothing if it has an empty list item. */
export function quickOutline(text: string, value: Json): Outline | undefined {
  const open: Entry[] = [];
  let root: Entry | undefined;
  let key: { name: string; start: number; end: number } | undefined;
  for (const event of eventsOf(text)) {
    const parent = open.at(-1);
    if (event.type === EVENT_ID.POP && parent) {
      FLOW_END.lastIndex = parent.end;
      if (parent.flow && FLOW_END.test(text)) parent.end = FLOW_END.lastIndex;
      open.pop();
      const outer = open.at(-1);
      if (outer) outer.end = parent.end;
    }
    if (event.type !== EVENT_ID.SCALAR && event.type !== EVENT_ID.MAPPING && event.type !== EVENT_ID.SEQUENCE) continue;
    const isScalar = event.type === EVENT_ID.SCALAR;
    const quote = Number(
      isScalar && (event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED),
    );
    const flow = !isScalar && event.style === COLLECTION_STYLE.FLOW;
    let [start, end] = isScalar
      ? [event.valueStart - quote, event.valueEnd + quote]
      : [event.start, event.start + Number(flow)];
    const isBlock =
      isScalar && (event.style === SCALAR_STYLE.LITERAL_BLOCK || event.style === SCALAR_STYLE.FOLDED_BLOCK);
    if (start < 0 || isBlock) {
      if (!key) return undefined;
      [start, end] = isBlock
        ? [key.end + text.slice(key.end, start + 1).search(/[|>]/), end]
        : [key.end + 1, key.end + 1];
    }
    if (isScalar && !key && parent && !Array.isArray(parent.value)) {
      key = { name: getScalarValue(text, event), start, end };
      continue;
    }
    const step: Step = key?.name ?? parent?.children?.size ?? 0;
    // A repeated key's earlier value is not in `value`.
    if (parent?.children?.has(step)) return undefined;
    const entry: Entry = {
      value: parent ? (childOf(parent.value, step) ?? null) : value,
      start: key?.start ?? start,
      valueStart: start,
      end,
      flow,
    };
    root ??= entry;
    key = undefined;
    parent?.children?.set(step, entry);
    if (parent) parent.end = end;
    if (!isScalar) open.push(Object.assign(entry, { children: new Map() }));
  }
  return root && { root, text, isLiteral: true };
}
