import { remember, sortBy, unique, uniqueBy } from "../model/collections.ts";
import type { Finding } from "../model/report.ts";

/** One cause that shows in the output of several overlays or deliveries is one finding that names them all. */
export function joinTargets(findings: Finding[]): Finding[] {
  const causeOf = ({ constraint, action, message, resource, file, line, via, environment, fieldPath }: Finding) => {
    // Overlays rename and move the object, and messages tend to quote that.
    const names = [resource.name, resource.namespace].flatMap((name) => name || []);
    const bare = names.reduce((text, name) => text.replaceAll(name, ""), message);
    const where = [constraint, action, resource.kind, file, line, via, environment, fieldPath.at(-1)];
    return [JSON.stringify([...where, message]), JSON.stringify([...where, bare, "unnamed"])];
  };
  const batchesOf = ({ targets = [], deliveries = [] }: Finding) => `${targets.join()} ${deliveries.join()}`;
  const isRendered = ({ targets, deliveries }: Finding) => targets ?? deliveries;
  // A chart is rendered once more for an upgrade and for each file of example values.
  const distinct = uniqueBy(findings.filter(isRendered), (each) =>
    JSON.stringify([each.fingerprint, batchesOf(each), each.file, each.line, each.fieldPath]),
  );
  const joined: Finding[] = [];
  const byCause = new Map<string, { finding: Finding; batches: Set<string> }[]>();
  // Thousands of objects may have one cause, so each search goes on where the last one for that batch ended.
  const passed = new Map<string, number>();
  const firstWithout = (cause: string, batch: string) => {
    const all = byCause.get(cause) ?? [];
    let index = passed.get(cause + batch) ?? 0;
    while (all[index]?.batches.has(batch)) index++;
    passed.set(cause + batch, index);
    return all[index];
  };
  const both = (one?: string[], other?: string[]) =>
    (one ?? other) && unique([...(one ?? []), ...(other ?? [])]).sort();
  for (const finding of sortBy(distinct, (each) => [each.targets?.[0] ?? "", each.fingerprint, batchesOf(each)])) {
    const [causes, batch] = [causeOf(finding), batchesOf(finding)];
    const known = causes.map((cause) => firstWithout(cause, batch)).find(Boolean);
    if (known) {
      const twin = known.finding;
      known.batches.add(batch);
      twin.targets = both(twin.targets, finding.targets);
      twin.deliveries = both(twin.deliveries, finding.deliveries);
      if (finding.status === "new") twin.status = "new";
      if (!finding.untouched) twin.untouched = twin.dueTo = undefined;
    } else {
      const first = { finding: { ...finding }, batches: new Set([batch]) };
      joined.push(first.finding);
      for (const cause of causes) remember(byCause, cause, () => []).push(first);
    }
  }
  // A file may be judged both on its own and in a render.
  const rendered = new Set(joined.flatMap((each) => causeOf(each)[0] ?? []));
  const isShown = (each: Finding) => isRendered(each) ?? (rendered.size > 0 && rendered.has(causeOf(each)[0] ?? ""));
  return [...findings.filter((each) => !isShown(each)), ...joined];
}
