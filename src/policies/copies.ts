// A cluster holds one object of a kind and name. A repository may have a different copy of it for each cluster.
import { isDeepStrictEqual } from "node:util";
import type { Match } from "../lookup/objects.ts";
import { groupBy, sortBy, unique, uniqueBy } from "../model/collections.ts";
import { valueAt } from "../model/field-path.ts";
import { groupOf, nameOf, type Resource } from "../model/resource.ts";
import { wordsOfPath } from "./overlays.ts";

export interface Copy extends Match {
  /** A Suite tests it. */
  isSample: boolean;
}

export interface Choices {
  /** Each has one copy of every policy, as one cluster may. Equal copies are one and the same resource. */
  sets: [Resource[], ...Resource[][]];
  /** The words by which the paths of copies differ, such as `dev` and `prod`. */
  overlays: string[][];
}

const isExample = ({ resource }: Copy) =>
  /(^|\/)(samples?|examples?|demos?|e2e|tests?|testdata|fixtures?)\//i.test(resource.origin.file);

/** The copies that are most likely in force: what is delivered, and else what is no sample. */
function likeliest(all: Copy[]): Copy[] {
  const tiers = [
    ({ source }: Copy) => source.delivery,
    (each: Copy) => !each.isSample && !isExample(each),
    (each: Copy) => !isExample(each),
    (each: Copy) => !each.isSample,
  ];
  return tiers.map((tier) => all.filter(tier)).find(({ length }) => length > 0) ?? all;
}

const leniency = ({ resource }: Copy) =>
  ["warn", "dryrun"].indexOf(valueAt(resource.object, ["spec", "enforcementAction"]) as string);

function inForce(all: Copy[]): Copy[] {
  const kept = likeliest(all);
  // Samples of one name, such as a library's versions, are not meant to be in one cluster.
  return kept.every((each) => each.isSample && !each.source.delivery)
    ? sortBy(kept, ({ resource }) => [resource.origin.file.split("/").length]).slice(0, 1)
    : sortBy(kept, (each) => [leniency(each)]);
}

interface Candidate {
  /** The first of the copies that are equal to this one. */
  resource: Resource;
  /** The words of its path that not all copies have. */
  overlay: string[];
}

function candidatesAmong(copies: Copy[]): Candidate[] {
  const words = copies.map(({ source }) => (copies.length > 1 ? wordsOfPath(source.file) : []));
  return copies.map(({ resource }, index) => ({
    resource:
      copies.find((each) => isDeepStrictEqual(each.resource.object.spec, resource.object.spec))?.resource ?? resource,
    overlay: unique(words[index] ?? []).filter((word) => !words.every((each) => each.includes(word))),
  }));
}

/** Every different copy is in a set, together with the copies of the other policies whose paths are most like its own. */
export function choicesAmong(copies: Copy[]): Choices {
  const identityOf = ({ resource: { object } }: Copy) => `${groupOf(object)}/${object.kind}/${nameOf(object)}`;
  const groups = [...groupBy(copies, identityOf).values()].map((all) => candidatesAmong(inForce(all)));
  const setAround = (seed: Candidate) =>
    groups.flatMap((group) => {
      const shared = ({ overlay }: Candidate) => overlay.filter((word) => seed.overlay.includes(word)).length;
      return sortBy(group, (each) => [Number(each !== seed), -shared(each)])[0]?.resource ?? [];
    });
  const several = groups.filter(({ length }) => length > 1);
  const sets: Resource[][] = [];
  for (const candidate of several.filter((group) => group.some((each) => each.resource !== group[0]?.resource)).flat())
    if (!sets.some((set) => set.includes(candidate.resource))) sets.push(setAround(candidate));
  const [first = groups.flatMap((group) => group[0]?.resource ?? []), ...others] = sets;
  const overlays = several.flat().flatMap(({ overlay }) => (overlay.length > 0 ? [overlay] : []));
  return { sets: [first, ...others], overlays: uniqueBy(overlays, String) };
}
