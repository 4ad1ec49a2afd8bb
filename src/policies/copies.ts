import { isDeepStrictEqual } from "node:util";
import { groupBy, sortBy } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { type Problem, problemAt } from "../model/problem.ts";
import { groupOf, nameOf, type Resource } from "../model/resource.ts";
import type { Delivery } from "../sources/source.ts";

interface Copy {
  resource: Resource;
  delivery?: Delivery;
  /** A Suite tests it. */
  isSample: boolean;
}

const isExample = ({ resource }: Copy) =>
  /(^|\/)(samples?|examples?|demos?|e2e|tests?|testdata|fixtures?)\//i.test(resource.origin.file);

/** The copies that are most likely in force: what is delivered, and else what is no sample. */
function likeliest(all: Copy[]): Copy[] {
  const tiers = [
    ({ delivery }: Copy) => delivery,
    (each: Copy) => !each.isSample && !isExample(each),
    (each: Copy) => !isExample(each),
    (each: Copy) => !each.isSample,
  ];
  return tiers.map((tier) => all.filter(tier)).find(({ length }) => length > 0) ?? all;
}

const leniency = ({ resource }: Copy) =>
  ["warn", "dryrun"].indexOf(valueAt(resource.object, ["spec", "enforcementAction"]) as string);

const where = ({ target, origin }: Resource) => (target ? `${origin.file} as rendered by ${target}` : origin.file);

/**
 * A cluster holds one object of a kind and name. Equal copies count once; different ones are an error. Where
 * several clusters' copies meet, the strictest counts.
 */
export function withoutCopies(copies: Copy[], onClash: (resource: Resource, problem: Problem) => void): Resource[] {
  const groups = groupBy(copies, ({ resource: { object } }) => `${groupOf(object)}/${object.kind}/${nameOf(object)}`);
  return [...groups.values()].map((all) => {
    const kept = likeliest(all);
    // Samples of one name, such as a library's versions, are not meant to be in one cluster.
    if (kept.every((each) => each.isSample && !each.delivery))
      return (sortBy(kept, ({ resource }) => [resource.origin.file.split("/").length])[0] ?? all[0]).resource;
    const byCluster = [...groupBy(kept, ({ delivery }) => delivery?.cluster).values()];
    for (const [{ resource: first }, ...others] of byCluster) {
      for (const { resource: other } of others.filter(
        ({ resource }) => !isDeepStrictEqual(resource.object.spec, first.object.spec),
      )) {
        const message =
          `${other.object.kind} ${nameOf(other.object)} in ${where(other)} differs from the one in ${where(first)}, and a cluster can hold only one. ` +
          "Rename one, or give each cluster its own policies under environments in .gatelint.yaml.";
        onClash(other, {
          ...problemAt(other.origin, ["metadata", "name"], message),
          cause: `clash ${other.object.kind} ${nameOf(other.object)}`,
        });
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
