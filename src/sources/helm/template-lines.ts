import type { FieldPath, Step } from "../../model/field-path.ts";
import type { Json } from "../../model/json.ts";

interface LineInText {
  line: number;
  column: number;
  /** How many steps of the path lead to it. */
  depth: number;
}

const LINE = /^( *)(- +)?(?:["']?([\w./-]+)["']?:(?: +|$))?(.*)$/;

/**
 * The line of a template that writes the field, or its deepest parent. A template is not YAML, but its keys and
 * indentation usually are, which is all this goes by.
 */
export function lineInTemplate(
  text: string,
  kind: string,
  path: FieldPath,
  namesOfItems: (Json | undefined)[],
): LineInText | undefined {
  const open: { indent: number; step: Step; items: number }[] = [];
  let best: (LineInText & { score: number }) | undefined;
  let isRightKind = true;
  const itemNames = new Map<object, string>();
  const consider = (line: number, column: number) => {
    const fits =
      open.length <= path.length &&
      open.every(
        ({ step }, depth) => step === path[depth] || (typeof step === "number" && typeof path[depth] === "number"),
      );
    if (!fits || !isRightKind) return;
    // Conditions and loops shift list items, so a written-out name counts for more than the position.
    const agreement = open.reduce((total, entry, depth) => {
      const name = itemNames.get(entry);
      if (name === undefined) return total + Number(entry.step === path[depth]);
      return total + (name === namesOfItems[depth] ? 2 : -1000);
    }, 0);
    const score = open.length * 100 + agreement;
    if (score > (best?.score ?? 0)) best = { line, column, depth: open.length, score };
  };
  text.split("\n").forEach((source, index) => {
    const [, spaces = "", dash, key, rest = ""] = LINE.exec(source) ?? [];
    if (source.startsWith("---")) [open.length, isRightKind] = [0, true];
    const column = spaces.length + (dash?.length ?? 0);
    const enter = (indent: number, step: (parent?: { items: number }) => Step) => {
      while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
      open.push({ indent, step: step(open.at(-1)), items: 0 });
    };
    const literal = rest.includes("{{") ? undefined : rest.replace(/ #.*|["']/g, "").trim();
    if (key === "kind" && column === 0 && literal) isRightKind = literal === kind;
    if (dash) enter(spaces.length + 0.5, (parent) => (parent ? parent.items++ : 0));
    const item = open.findLast(({ indent }) => indent < column);
    if (key === "name" && literal && typeof item?.step === "number") itemNames.set(item, literal);
    if (dash) consider(index + 1, column + 1);
    if (!key) return;
    enter(column, () => key);
    consider(index + 1, column + 1);
  });
  return best;
}
