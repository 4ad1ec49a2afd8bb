// Gatekeeper enforces neither of two mutators that disagree about the type of one field.
import { asWarning, type Problem, problemAt } from "../model/problem.ts";
import type { Mutator } from "./types.ts";

const LAST_FIELD: Partial<Record<Mutator["kind"], string>> = { ModifySet: "a set", AssignImage: "a string" };

/** What its location takes each field on the way to be. What an Assign sets may be anything. */
function typesOf({ kind, location }: Mutator): Map<string, string | undefined> {
  let path = "";
  return new Map(
    location.flatMap((step, index) => {
      if (!("field" in step)) return [];
      const next = location[index + 1];
      path += (path && ".") + step.field;
      if (!next) return [[path, LAST_FIELD[kind]]];
      return [[path, "field" in next ? "a mapping" : `a list with the key ${next.key}`]];
    }),
  );
}

const kindsOf = ({ applyTo = [] }: Mutator) =>
  applyTo.flatMap(({ groups, versions, kinds }) =>
    groups.flatMap((group) => versions.flatMap((version) => kinds.map((kind) => `${group}/${version}/${kind}`))),
  );

/** The mutators that Gatekeeper enforces. Each pair of the others is added to `problems`. */
export function withoutConflicts(mutators: Mutator[], problems: Problem[]): Mutator[] {
  const all = mutators.map((mutator) => ({ mutator, types: typesOf(mutator), kinds: kindsOf(mutator) }));
  const conflicting = new Set<Mutator>();
  for (const [index, one] of all.entries()) {
    for (const other of all.slice(index + 1).filter(({ kinds }) => kinds.some((each) => one.kinds.includes(each)))) {
      const [path, type] = [...one.types].find(([at, own]) => own && (other.types.get(at) ?? own) !== own) ?? [];
      if (path === undefined) continue;
      const [first, second] = [one, other].map(({ mutator }) => `${mutator.kind} ${mutator.name}`);
      const message = `Gatekeeper enforces neither ${first} nor ${second}: one takes ${path} to be ${type}, and the other ${other.types.get(path)}. Make their locations agree.`;
      problems.push(asWarning(problemAt(other.mutator.origin, ["spec", "location"], message)));
      conflicting.add(one.mutator).add(other.mutator);
    }
  }
  return mutators.filter((each) => !conflicting.has(each));
}
