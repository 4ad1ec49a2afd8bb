import { isDeepStrictEqual } from "node:util";
import { groupBy, sortBy } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { type Problem, problemAt } from "../model/problem.ts";
import { groupOf, nameOf, type Resource } from "../model/resource.ts";
import type { Delivery } from "../sources/source.ts";

interface Copy {
  resource: Resource;
  delivery?: Delivery;
}

const leniency = ({ resource }: Copy) =>
  ["warn", "dryrun"].indexOf(valueAt(resource.object, ["spec", "enforcementAction"]) as string);

const where = ({ target, origin }: Resource) => (target ? `${origin.file} as rendered by ${target}` : origin.file);

/**
 * A cluster holds one object of a kind and name. Equal copies count once; different ones are an error. A copy that is
 * delivered beats one that is not, and where several clusters' copies meet, the strictest counts.
 */
export function withoutCopies(copies: Copy[], problems: Problem[]): Resource[] {
  const groups = groupBy(copies, ({ resource: { object } }) => `${groupOf(object)}/${object.kind}/${nameOf(object)}`);
  return [...groups.values()].map((all) => {
    const delivered = all.filter(({ delivery }) => delivery);
    const byCluster = [
      ...groupBy(delivered.length > 0 ? delivered : all, ({ delivery }) => delivery?.cluster).values(),
    ];
    for (const [{ resource: first }, ...others] of byCluster) {
      for (const { resource: other } of others.filter(
        ({ resource }) => !isDeepStrictEqual(resource.object.spec, first.object.spec),
      )) {
        const message =
          `${other.object.kind} ${nameOf(other.object)} in ${where(other)} differs from the one in ${where(first)}, and a cluster can hold only one. ` +
          "Rename one, or give each cluster its own policies under environments in .gatelint.yaml.";
        problems.push(problemAt(other.origin, ["metadata", "name"], message));
      }
    }
    return (
      sortBy(
        byCluster.map(([first]) => first),
        (each) => [leniency(each)],
      )[0] ?? all[0]
    ).resource;
  });
}
