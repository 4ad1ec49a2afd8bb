// A line of a base, a patch or values may feed many objects, so its fix stands only if all of them render well with it.
import { isDeepStrictEqual } from "node:util";
import type { Admission } from "../admission/admission.ts";
import { BATCH, type Cluster } from "../admission/cluster.ts";
import { withEdits } from "../files/encoding.ts";
import { plannerOf } from "../gitops/controllers.ts";
import { chunksOf, groupBy, sortBy, uniqueBy } from "../model/collections.ts";
import { childOf, childrenOf, type Step } from "../model/field-path.ts";
import { isCollection, type Json } from "../model/json.ts";
import { ignoringFailure } from "../model/problem.ts";
import { batchOfFinding, constraintId, type Finding, type Fix } from "../model/report.ts";
import { batchOf, nameOf, type Resource } from "../model/resource.ts";
import { openEnvironments } from "./environments.ts";
import type { Inputs } from "./inputs.ts";
import { breaksSource, trialOf } from "./trial.ts";

/** An edit, and the findings that it is to clear. */
interface Trial {
  file: string;
  fix: Fix;
  findings: Finding[];
}

// Each costs a render of all that the file feeds.
const MOST_FILES = 10;
const MOST_ROUNDS = 8;

/** Takes away the fixes of rendered objects that a new render does not bear out. `isFixing` lifts the limits. */
export function verifyRenderedFixes(inputs: Inputs, findings: Finding[], isFixing: boolean): void {
  const rendered = findings.filter(({ fix, targets, deliveries }) => fix && (targets ?? deliveries));
  const trials = sortBy(
    groupBy(rendered, ({ file, fix }) => JSON.stringify([file, fix])),
    ([key]) => [key],
  ).map(([, same]): Trial => ({ file: same[0].file, fix: same[0].fix as Fix, findings: same }));
  for (const finding of rendered) finding.fix = undefined;
  const byFile = [...groupBy(trials, ({ file }) => file).values()].slice(0, isFixing ? Infinity : MOST_FILES);
  let rounds = isFixing ? Infinity : MOST_ROUNDS;
  const verify = (some: Trial[]): void => {
    if (some.length === 0 || rounds-- <= 0) return;
    const cleared = ignoringFailure(() => clearedBy(inputs, some));
    if (!cleared && some.length > 1) [some.slice(0, some.length >> 1), some.slice(some.length >> 1)].forEach(verify);
    for (const { fix, findings: own } of some)
      for (const finding of own) if (cleared?.has(keyOf(finding, finding.resource.name))) finding.fix = fix;
  };
  verify(byFile.flatMap(apart));
}

/** Of two overlays' edits of one line, the first. */
function apart(trials: Trial[]): Trial[] {
  let lastEdited = 0;
  return sortBy(trials, ({ fix }) => [fix.startLine]).filter(
    ({ fix }) => fix.startLine > lastEdited && (lastEdited = fix.endLine),
  );
}

const keyOf = ({ constraint, message }: Pick<Finding, "constraint" | "message">, name: string) =>
  `${constraintId(constraint)} ${name} ${message}`;

/** The keys of the values that differ. */
function differences(one: Json | undefined, other: Json | undefined, key: Step = ""): Step[] {
  if (isDeepStrictEqual(one, other)) return [];
  // A parent that comes or goes counts as its fields.
  const isResized = Array.isArray(one ?? other) && childrenOf(one).length !== childrenOf(other).length;
  if (!isCollection(one ?? other) || !isCollection(other ?? one) || isResized) return [key];
  const steps = uniqueBy([...childrenOf(one), ...childrenOf(other)], ([step]) => step);
  return steps.flatMap(([step]) =>
    differences(childOf(one, step), childOf(other, step), typeof step === "string" ? step : key),
  );
}

/** The violations that the edits clear. Nothing if they break a render, bring a violation, or change anything else. */
function clearedBy(inputs: Inputs, trials: Trial[]): Set<string> | undefined {
  const edits = new Map(
    [...groupBy(trials, ({ file }) => file)].map(([file, own]) => {
      const fixes = own.map(({ fix }) => fix);
      return [file, withEdits(inputs.tree.read(file) ?? Buffer.alloc(0), fixes)];
    }),
  );
  const isMeant = (key: Step) =>
    /^checksum\b/.test(String(key)) || trials.some(({ fix }) => fix.description.includes(String(key)));
  const isAsMeant = ({ earlier, object, origin }: Resource) => {
    // An applier may hold the edited line in a patch, or in the text of its values.
    const isEdited = (key: Step) => edits.has(origin.file) && /^(patch|values?)$/.test(String(key));
    return earlier !== undefined && differences(earlier.object, object).every((key) => isMeant(key) || isEdited(key));
  };

  // Another release or overlay may need what the fix takes away.
  const faulty = new Set(trials.flatMap(({ findings }) => findings.map(batchOfFinding)));
  // These only hold the edited values or patch. What they lead to is judged on its own.
  const isDelivered = trials.some(({ findings }) => findings.some(({ deliveries }) => deliveries));
  const holdsEdit = (each: Resource) =>
    isDelivered && (each.object.kind === "ConfigMap" || plannerOf(each) !== undefined);
  const mayAlter = (each: Resource) => faulty.has(batchOf(each)) || holdsEdit(each);

  const cleared = new Set<string>();
  for (const { cluster, baseline, sources } of openEnvironments(trialOf(inputs, edits))) {
    if (baseline?.policiesChanged()) return undefined;
    for (const source of sources) {
      const { resources } = source.load();
      if (breaksSource({ baseline }, source) || !resources.every((each) => mayAlter(each) && isAsMeant(each)))
        return undefined;
      for (const batch of chunksOf(resources, BATCH)) {
        const keys = clearedIn(cluster, batch);
        if (!keys) return undefined;
        for (const key of keys) cleared.add(key);
      }
    }
  }
  return cleared;
}

/** The violations of their earlier versions that the resources lack. Nothing if one is the worse for its edits. */
function clearedIn(cluster: Cluster, resources: Resource[]): string[] | undefined {
  const keysOf = ({ violations, resource }: Admission) =>
    violations.map((each) => keyOf(each, nameOf(resource.object)));
  const admissions = cluster.admitAll(
    resources.flatMap(({ earlier, ...edited }) => (earlier ? [earlier, edited] : [])),
  );
  const cleared: string[] = [];
  for (const [earlier, edited] of chunksOf(admissions, 2) as [Admission, Admission][]) {
    const [before, after] = [keysOf(earlier), keysOf(edited)];
    const isRefused = cluster.refusalsOf(edited.resource).length > cluster.refusalsOf(earlier.resource).length;
    if (isRefused || after.some((key) => !before.includes(key))) return undefined;
    cleared.push(...before.filter((key) => !after.includes(key)));
  }
  return cleared;
}
