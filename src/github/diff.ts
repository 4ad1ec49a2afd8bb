import { applyPatch, diffArrays, parsePatch, reversePatch } from "diff";

/** The ranges of the head's lines that can take a comment. */
export function hunksOf(patch = ""): { start: number; end: number }[] {
  return [...patch.matchAll(/(?<=^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g)].map(([, start, count = 1]) => ({
    start: Number(start),
    end: Number(start) + Number(count) - 1,
  }));
}

export function patched(content: Buffer, patch: string | undefined, direction: "forward" | "back"): Buffer | undefined {
  try {
    const [parsed] = patch ? parsePatch(`${patch}\n`) : [];
    const result =
      parsed &&
      applyPatch(content.toString(), direction === "back" ? reversePatch(parsed) : parsed, {
        autoConvertLineEndings: false,
      });
    return typeof result === "string" ? Buffer.from(result) : undefined;
  } catch {
    return undefined;
  }
}

/** For each line of `from` that `to` has too, its number there. */
export function lineMap(from: string, to: string): Map<number, number> {
  const map = new Map<number, number>();
  let [source, target] = [1, 1];
  for (const { added, removed, count } of diffArrays(from.split("\n"), to.split("\n"), { timeout: 5000 }) ?? []) {
    for (let offset = 0; !added && !removed && offset < count; offset++) map.set(source + offset, target + offset);
    if (!added) source += count;
    if (!removed) target += count;
  }
  return map;
}
