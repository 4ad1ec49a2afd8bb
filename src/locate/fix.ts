import type { Admission, Cluster } from "../admission/cluster.ts";
import type { Evaluation, Violation } from "../admission/violation.ts";
import type { Tree } from "../files/tree.ts";
import { entryOf, fieldAt } from "../kubernetes/tables.ts";
import { groupBy, remember, sortBy, unique, uniqueBy } from "../model/collections.ts";
import {
  changed,
  childrenOf,
  existingPart,
  type FieldChange,
  formatPath,
  type Step,
  valueAt,
} from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import { isError } from "../model/problem.ts";
import type { Finding, Fix } from "../model/report.ts";
import { batchOf, type Resource } from "../model/resource.ts";
import type { Provenance } from "../model/way.ts";
import { listOf } from "../model/wording.ts";
import type { Constraint } from "../policies/types.ts";
import type { Cause } from "./cause.ts";
import { writtenPath } from "./gap.ts";
import { mayRemoveItem } from "./harm.ts";
import { editAt } from "./line-edits.ts";

/** Changes of the manifest that cleared one of the violations on it when only that constraint was asked. */
export interface Proposal {
  finding: Finding;
  admission: Admission;
  violation: Violation;
  changes: FieldChange[];
}

/** One edit, for the proposals whose own edits would touch the same lines. */
interface Patch {
  proposals: Proposal[];
  changes: FieldChange[];
  fix: Fix;
}

/** The cause's remedy in the manifest's terms: all of it, or nothing. */
export function proposedChanges(
  { request }: Violation,
  { remedy = [] }: Cause,
  { place }: Provenance,
  { object }: Resource,
): FieldChange[] {
  const changes = remedy.flatMap(({ path: judged, value }) => {
    const path = writtenPath(request, judged);
    const added = path.slice(existingPart(object, path).length);
    // What the cluster put into a list cannot be edited here, nor can anything that it filled in be removed.
    const isWritable =
      value === undefined ? added.length === 0 : added.slice(0, -1).every((step) => typeof step === "string");
    return isWritable && typeof path.at(-1) === typeof judged.at(-1) ? [{ path, value }] : [];
  });
  return !place && changes.length === remedy.length ? changes : [];
}

/** Removing the only entry of a collection would leave a null behind, so the collection goes too. */
function withEmptiedParents(object: Resource["object"], change: FieldChange): FieldChange | undefined {
  const { path, value } = change;
  const parent = path.slice(0, -1);
  if (value !== undefined || childrenOf(valueAt(object, parent)).length > 1) return change;
  const isHarmless = typeof path.at(-1) === "string" || mayRemoveItem(path, entryOf(object) !== undefined, true);
  return isHarmless && parent.length > 1 && typeof parent.at(-1) === "string"
    ? withEmptiedParents(object, { path: parent })
    : undefined;
}

function describe(object: Json, changes: FieldChange[]): string {
  const phrases = changes.map(({ path, value }) => {
    const own = path.findLastIndex((step) => typeof step === "string");
    const field = formatPath(path.slice(Math.min(own, existingPart(object, path).length)));
    const item = own < path.length - 1 ? valueAt(object, path) : undefined;
    if (value === undefined)
      return typeof item === "string" ? `remove ${JSON.stringify(item)} from ${String(path[own])}` : `remove ${field}`;
    const text = JSON.stringify(value);
    return own < path.length - 1 ? `add ${text} to ${field.replace(/\[\d+\]$/, "")}` : `set ${field} to ${text}`;
  });
  return listOf(unique(phrases)).replace(/./, (first) => first.toUpperCase());
}

/** Later items first, so that removing one does not move the next. */
const inOrder = (changes: FieldChange[]) =>
  sortBy(
    uniqueBy(changes, (change) => JSON.stringify(change)),
    ({ path, value }) => [Number(value === undefined), value === undefined ? -Number(path.at(-1)) || 0 : 0],
  );

function patchOf(tree: Tree, proposals: Proposal[]): Patch | undefined {
  const [{ admission, finding }] = proposals as [Proposal];
  const { resource } = admission;
  let { object } = resource;
  const changes: FieldChange[] = [];
  const wanted = inOrder(proposals.flatMap((each) => each.changes));
  for (const proposed of wanted) {
    const change = withEmptiedParents(object, proposed);
    if (!change) return undefined;
    changes.push(change);
    object = changed(object, change);
  }
  const edit =
    batchOf(resource) === undefined ? resource.origin.edit?.(changes) : renderedEdit(tree, resource, finding, changes);
  return edit && { proposals, changes, fix: { description: describe(resource.object, wanted), ...edit } };
}

function renderedEdit(tree: Tree, { object, origin }: Resource, finding: Finding, changes: FieldChange[]) {
  const [{ path }] = changes as [FieldChange];
  const known = existingPart(object, path);
  const place = known.join() === finding.fieldPath.join() ? finding : origin.place(known, undefined, finding.message);
  return place.file === finding.file ? editAt(tree, place, object, changes) : undefined;
}

/** Edits that share a line, or take from one collection, become one. All can then be applied, in any order. */
function patchesOf(tree: Tree, proposals: Proposal[]): Patch[] {
  const singles = proposals.flatMap((proposal) => patchOf(tree, [proposal]) ?? []);
  const sourcesOf = ({ changes }: Patch) =>
    changes.flatMap(({ path, value }) => (value === undefined ? formatPath(path.slice(0, -1)) : []));
  const collide = (one: Patch, other: Patch) =>
    one.proposals[0]?.finding.file === other.proposals[0]?.finding.file &&
    ((one.fix.startLine <= other.fix.endLine && other.fix.startLine <= one.fix.endLine) ||
      sourcesOf(one).some((parent) => sourcesOf(other).includes(parent)));
  let patches: Patch[] = [];
  for (const single of singles) {
    const met = patches.filter((patch) => collide(patch, single));
    const rest = patches.filter((patch) => !met.includes(patch));
    const joined =
      met.length === 0
        ? single
        : patchOf(
            tree,
            [...met, single].flatMap((patch) => patch.proposals),
          );
    if (joined && !rest.some((patch) => collide(patch, joined))) patches = [...rest, joined];
  }
  return patches;
}

const resourceWith = (patches: Patch[], { resource }: Admission): Resource => ({
  ...resource,
  object: inOrder(patches.flatMap(({ changes }) => changes)).reduce(changed, resource.object),
});

/** Whether the patches' violations are gone and there is no new one, nor anything more for the API server to refuse. */
function isSound(patches: Patch[], before: Admission, after: Admission | undefined): boolean {
  const others = new Set(before.violations.map(({ key }) => key));
  for (const { violation } of patches.flatMap(({ proposals }) => proposals)) others.delete(violation.key);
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

/** The admissions of objects with their patches. Nothing if a constraint had to be stopped. */
function admitted(cluster: Cluster, trials: { admission: Admission; patches: Patch[] }[]): Admission[] | undefined {
  const byResource = new Map(trials.map((trial) => [resourceWith(trial.patches, trial.admission), trial]));
  const isDue = (evaluation: Evaluation, resource: Resource) => {
    const { admission, patches } = byResource.get(resource) as (typeof trials)[number];
    return patches.some(
      ({ changes, proposals }) =>
        proposals.some(({ violation }) => violation.constraint === evaluation.constraint) ||
        changes.some((change) => mayRead(evaluation, admission.resource.object, change)),
    );
  };
  // A mutator may turn one change into others.
  const isDirect = cluster.policies.mutators.length === 0;
  return cluster.enforcer.tentatively(() => cluster.admitAll([...byResource.keys()], isDirect ? isDue : undefined));
}

/** Gives findings their fixes, if admitting the edited object shows that these work together. */
export function addVerifiedFixes(cluster: Cluster, tree: Tree, proposals: Proposal[]): void {
  const trials = [...groupBy(proposals, ({ admission }) => admission)]
    .map(([admission, own]) => {
      // A person may commit just one of them.
      const isValid = (patch: Patch) => {
        const { length } = cluster.refusalsOf(resourceWith([patch], admission));
        return length === 0 || length <= cluster.refusalsOf(admission.resource).length;
      };
      return { admission, patches: patchesOf(tree, own).filter(isValid) };
    })
    .filter(({ patches }) => patches.length > 0);
  const together = admitted(cluster, trials);
  trials.forEach(({ admission, patches }, index) => {
    const withNext = (kept: Patch[], patch: Patch) => {
      const more = [...kept, patch];
      return isSound(more, admission, admitted(cluster, [{ admission, patches: more }])?.[0]) ? more : kept;
    };
    const sound = isSound(patches, admission, together?.[index]) ? patches : patches.reduce(withNext, []);
    for (const { proposals: own, fix } of sound) for (const { finding } of own) finding.fix = fix;
  });
}
