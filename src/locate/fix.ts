import type { Admission } from "../admission/admission.ts";
import type { Cluster } from "../admission/cluster.ts";
import type { Evaluation } from "../admission/violation.ts";
import type { Tree } from "../files/tree.ts";
import { fieldAt } from "../kubernetes/tables.ts";
import { groupBy, remember } from "../model/collections.ts";
import { changed, type FieldChange, type Step, valueAt } from "../model/field-path.ts";
import { isError } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import type { Constraint } from "../policies/types.ts";
import { type Edit, editsOf, inOrder, type Proposal } from "./edits.ts";

const resourceWith = (edits: Edit[], { resource }: Admission): Resource => ({
  ...resource,
  object: inOrder(edits.flatMap(({ changes }) => changes)).reduce(changed, resource.object),
});

/** Whether the edits' violations are gone and there is no new one, nor anything more for the API server to refuse. */
function isSound(edits: Edit[], before: Admission, after: Admission | undefined): boolean {
  const others = new Set(before.violations.map(({ key }) => key));
  for (const { violation } of edits.flatMap(({ proposals }) => proposals)) others.delete(violation.key);
  return (
    after !== undefined &&
    !after.problems.some(isError) &&
    after.refusals.length <= before.refusals.length &&
    after.violations.every(({ key }) => others.has(key))
  );
}

const mentions = new WeakMap<Constraint, Map<Step | undefined, boolean>>();

/** Whether a constraint can tell the change. To read one of Kubernetes' own switches, it has to name it or walk. */
function mayRead({ constraint, program }: Evaluation, object: Resource["object"], { path }: FieldChange): boolean {
  if (typeof valueAt(object, path) !== "boolean" || fieldAt(object, path)?.type !== "bool" || constraint.native)
    return true;
  const key = path.at(-1);
  return remember(
    remember(mentions, constraint, () => new Map<Step | undefined, boolean>()),
    key,
    () =>
      [...program.texts, JSON.stringify(constraint.parameters ?? {})].some(
        (text) => text.includes(String(key)) || /\bwalk\(|marshal\(/.test(text),
      ),
  );
}

/** The admissions of objects with their edits. Nothing if a constraint had to be stopped. */
function admitted(cluster: Cluster, trials: { admission: Admission; edits: Edit[] }[]): Admission[] | undefined {
  const byResource = new Map(trials.map((trial) => [resourceWith(trial.edits, trial.admission), trial]));
  const isDue = (evaluation: Evaluation, resource: Resource) => {
    const { admission, edits } = byResource.get(resource) as (typeof trials)[number];
    return edits.some(
      ({ changes, proposals }) =>
        proposals.some(({ violation }) => violation.constraint === evaluation.constraint) ||
        changes.some((change) => mayRead(evaluation, admission.resource.object, change)),
    );
  };
  // A mutator may turn one change into others.
  const isDirect = !cluster.mutates();
  return cluster.enforcer.tentatively(() => cluster.admitAll([...byResource.keys()], isDirect ? isDue : undefined));
}

/** Gives findings their fixes, if admitting the edited object shows that these work together. */
export function addVerifiedFixes(cluster: Cluster, tree: Tree, proposals: Proposal[]): void {
  const trials = [...groupBy(proposals, ({ admission }) => admission)]
    .map(([admission, own]) => {
      // A person may commit just one of them.
      const isValid = (edit: Edit) => {
        const { length } = cluster.refusalsOf(resourceWith([edit], admission));
        return length === 0 || length <= cluster.refusalsOf(admission.resource).length;
      };
      return { admission, edits: editsOf(tree, own).filter(isValid) };
    })
    .filter(({ edits }) => edits.length > 0);
  const together = admitted(cluster, trials);
  trials.forEach(({ admission, edits }, index) => {
    const withNext = (kept: Edit[], edit: Edit) => {
      const more = [...kept, edit];
      return isSound(more, admission, admitted(cluster, [{ admission, edits: more }])?.[0]) ? more : kept;
    };
    const sound = isSound(edits, admission, together?.[index]) ? edits : edits.reduce(withNext, []);
    for (const { proposals: own, fix } of sound) for (const { finding } of own) finding.fix = fix;
  });
}
