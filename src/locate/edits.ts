// From the changes that clear violations to edits of the text, which do not get in each other's way.
import type { Admission } from "../admission/admission.ts";
import type { Violation } from "../admission/violation.ts";
import type { Tree } from "../files/tree.ts";
import { entryOf } from "../kubernetes/tables.ts";
import { groupBy, sortBy, unique, uniqueBy } from "../model/collections.ts";
import { changed, childrenOf, existingPart, type FieldChange, formatPath, valueAt } from "../model/field-path.ts";
import type { Json } from "../model/json.ts";
import type { Finding, Fix } from "../model/report.ts";
import { type Addition, batchOf, type LineEdit, type Origin, type Place, type Resource } from "../model/resource.ts";
import type { Provenance } from "../model/way.ts";
import { listOf } from "../model/wording.ts";
import type { Cause } from "./cause.ts";
import { cautionFor } from "./caution.ts";
import { nameOfField, pathToAdd, writtenPath } from "./gap.ts";
import { mayRemoveItem } from "./harm.ts";
import { additionAt, editAt, joinedEdits } from "./line-edits.ts";

/** Changes of the manifest that cleared one of the violations on it when only that constraint was asked. */
export interface Proposal {
  finding: Finding;
  admission: Admission;
  violation: Violation;
  changes: FieldChange[];
  /** If the finding is on a chart's value that has to be added to. */
  addition?: Addition;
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
  const [{ admission }] = proposals as [Proposal];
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
    batchOf(resource) === undefined ? resource.origin.edit?.(changes) : renderedEdit(tree, proposals, changes);
  const caution = cautionFor(resource.object, wanted);
  return lines && { proposals, changes, fix: { description: describe(resource.object, wanted), ...lines, caution } };
}

/** The changes below each written parent are made where that is written, which must be in the finding's file. */
function renderedEdit(tree: Tree, proposals: Proposal[], changes: FieldChange[]): LineEdit | undefined {
  const [{ admission, finding }] = proposals as [Proposal];
  const { object, origin } = admission.resource;
  const edits = [...groupBy(changes, ({ path }) => JSON.stringify(existingPart(object, path))).values()].map((same) => {
    const known = existingPart(object, same[0].path);
    const placeOf = ({ path }: FieldChange): ReturnType<Origin["place"]> => {
      const own = proposals.find(
        (each) => each.finding.fieldPath.join() === known.join() && each.changes[0]?.path.join() === path.join(),
      );
      const missing = path.length > known.length ? path.slice(known.length) : undefined;
      return own
        ? { ...own.finding, addition: own.addition }
        : origin.place(known, undefined, { message: finding.message, missing });
    };
    const [place, ...others] = same.map(placeOf) as [ReturnType<typeof placeOf>];
    const { addition } = place;
    if (place.file !== finding.file || addition?.isSwitch) return undefined;
    if (!addition) return editAt(tree, place, object, same);
    const added = same.map((each, index) => ({
      ...each,
      path: pathToAdd(object, each.path, ([place, ...others][index] ?? place).addition),
    }));
    return others.every(({ line }: Place) => line === place.line)
      ? additionAt(tree, place, addition, added)
      : undefined;
  });
  return joinedEdits(tree.skim(finding.file), edits);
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
