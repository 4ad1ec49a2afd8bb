import { sortBy } from "../model/collections.ts";
import type { Finding } from "../model/report.ts";

/** One cause that shows in the output of several overlays is one finding that names them all. */
export function joinTargets(findings: Finding[]): Finding[] {
  const causeOf = ({ constraint, action, message, resource, file, line, via, environment, fieldPath }: Finding) => {
    // Overlays rename and move the object, and messages tend to quote that.
    const names = [resource.name, resource.namespace].flatMap((name) => name || []);
    const bare = names.reduce((text, name) => text.replaceAll(name, ""), message);
    const where = [constraint, action, resource.kind, file, line, via, environment, fieldPath.at(-1)];
    return [JSON.stringify([...where, message]), JSON.stringify([...where, bare, "unnamed"])];
  };
  const rendered = sortBy(
    findings.filter(({ targets }) => targets),
    ({ targets, fingerprint }) => [targets?.[0] ?? "", fingerprint],
  );
  const joined: Finding[] = [];
  const byCause = new Map<string, Finding[]>();
  for (const finding of rendered) {
    const causes = causeOf(finding);
    const twin = causes
      .flatMap((cause) => byCause.get(cause) ?? [])
      .find(({ targets }) => !targets?.some((target) => finding.targets?.includes(target)));
    if (twin) {
      twin.targets = [...(twin.targets ?? []), ...(finding.targets ?? [])].sort();
      if (finding.status === "new") twin.status = "new";
      if (!finding.untouched) twin.untouched = undefined;
    } else {
      const copy = { ...finding };
      joined.push(copy);
      for (const cause of causes) byCause.set(cause, [...(byCause.get(cause) ?? []), copy]);
    }
  }
  return [...findings.filter(({ targets }) => !targets), ...joined];
}
