// From the changes that clear violations to edits of the text, which do not get in each other's way.
import type { Admission } from "../admission/admission.ts";
import type { Violation } from "../admission/violation.ts";
import type { Tree } from "../files/tree.ts";
import { entryOf } from "../kubernetes/tables.ts";
import { sortBy, unique, uniqueBy } from "../model/collections.ts";
import { changed, childrenOf, existingPart, type FieldChange, formatPath, valueAt } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import type { Finding, Fix } from "../model/report.ts";
import { batchOf, type Resource } from "../model/resource.ts";
import type { Provenance } from "../model/way.ts";
import { listOf } from "../model/wording.ts";
import type { Cause } from "./cause.ts";
import { nameOfField, writtenPath } from "./gap.ts";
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
export interface Edit {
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
    const field = nameOfField(object, path);
    const item = own < path.length - 1 ? valueAt(object, path) : undefined;
    if (value === undefined)
      return typeof item === "string" ? `remove ${JSON.stringify(item)} from ${String(path[own])}` : `remove ${field}`;
    const text = JSON.stringify(value);
    return own < path.length - 1 ? `add ${text} to ${field.replace(/\[\d+\]$/, "")}` : `set ${field} to ${text}`;
  });
  return listOf(unique(phrases)).replace(/./, (first) => first.toUpperCase());
}

/** Later items first, so that removing one does not move the next. */
export const inOrder = (changes: FieldChange[]): FieldChange[] =>
  sortBy(
    uniqueBy(changes, (change) => JSON.stringify(change)),
    ({ path, value }) => [Number(value === undefined), value === undefined ? -Number(path.at(-1)) || 0 : 0],
  );

function editOf(tree: Tree, proposals: Proposal[]): Edit | undefined {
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
  const lines =
    batchOf(resource) === undefined ? resource.origin.edit?.(changes) : renderedEdit(tree, resource, finding, changes);
  return lines && { proposals, changes, fix: { description: describe(resource.object, wanted), ...lines } };
}

function renderedEdit(tree: Tree, { object, origin }: Resource, finding: Finding, changes: FieldChange[]) {
  const [{ path }] = changes as [FieldChange];
  const known = existingPart(object, path);
  const place = known.join() === finding.fieldPath.join() ? finding : origin.place(known, undefined, finding.message);
  return place.file === finding.file ? editAt(tree, place, object, changes) : undefined;
}

/** Edits that share a line, or take from one collection, become one. All can then be applied, in any order. */
export function editsOf(tree: Tree, proposals: Proposal[]): Edit[] {
  const singles = proposals.flatMap((proposal) => editOf(tree, [proposal]) ?? []);
  const sourcesOf = ({ changes }: Edit) =>
    changes.flatMap(({ path, value }) => (value === undefined ? formatPath(path.slice(0, -1)) : []));
  const collide = (one: Edit, other: Edit) =>
    one.proposals[0]?.finding.file === other.proposals[0]?.finding.file &&
    ((one.fix.startLine <= other.fix.endLine && other.fix.startLine <= one.fix.endLine) ||
      sourcesOf(one).some((parent) => sourcesOf(other).includes(parent)));
  let edits: Edit[] = [];
  for (const single of singles) {
    const met = edits.filter((edit) => collide(edit, single));
    const rest = edits.filter((edit) => !met.includes(edit));
    const joined =
      met.length === 0
        ? single
        : editOf(
            tree,
            [...met, single].flatMap((edit) => edit.proposals),
          );
    if (joined && !rest.some((edit) => collide(edit, joined))) edits = [...rest, joined];
  }
  return edits;
}
