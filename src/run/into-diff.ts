// A comment can only stand in the diff. A change's own violation whose field lies elsewhere goes to the hunk that brings it.
import { isDeepStrictEqual } from "node:util";
import { BATCH } from "../admission/cluster.ts";
import { type Hunk, hunksOf, isInDiff, undone } from "../change/hunks.ts";
import { chunksOf, groupBy, remember, unique } from "../model/collections.ts";
import { ignoringFailure } from "../model/problem.ts";
import { batchOfFinding, constraintId, type Finding } from "../model/report.ts";
import { batchOf, nameOf, type Place, type Resource } from "../model/resource.ts";
import { shorten } from "../model/wording.ts";
import type { Source } from "../sources/source.ts";
import { type Environment, openEnvironments } from "./environments.ts";
import type { Inputs } from "./inputs.ts";
import { breaksSource, trialOf } from "./trial.ts";

// Each renders what the undone hunks feed.
const MOST_TRIALS = 24;

/** With `isFixing`, a finding stays with its fix. */
export function moveIntoDiff(
  inputs: Inputs,
  environments: Environment[],
  findings: Finding[],
  isFixing: boolean,
): void {
  const { base, tree } = inputs;
  if (!base) return;
  const known = new Map<string, Hunk[]>();
  const hunksIn = (file: string) =>
    remember(known, file, () => (base.files.has(file) ? hunksOf(tree, base.tree, file) : []));
  const outside = findings.filter(
    (each) =>
      each.status === "new" &&
      !each.untouched &&
      !(isFixing && each.fix) &&
      tree.kindOf(each.file) &&
      !isInDiff(each.line, hunksIn(each.file)),
  );
  if (outside.length === 0) return;
  const sources = groupBy(
    environments.flatMap((each) => each.sources),
    ({ target, delivery }) => batchOf({ target, delivery: delivery?.way }),
  );
  const filesOf = (finding: Finding): string[] => {
    const own = batchOfFinding(finding) === undefined ? [] : (sources.get(batchOfFinding(finding)) ?? []);
    // A controller may read any object.
    const files = own.some(({ delivery }) => delivery) ? [...base.files] : [finding.file, ...own.flatMap(inputsOf)];
    return unique(files)
      .filter((file) => base.files.has(file))
      .sort();
  };
  const isOfChart = (finding: Finding) =>
    sources.get(batchOfFinding(finding))?.some(({ extras, inValues }) => extras ?? inValues);
  const isUnedited = (finding: Finding) =>
    (sources.get(batchOfFinding(finding)) ?? [])
      .flatMap((source) => source.load().resources)
      .some(
        ({ object, earlier }) =>
          (!earlier || isDeepStrictEqual(earlier.object, object)) &&
          object.kind === finding.resource.kind &&
          nameOf(object) === finding.resource.name,
      );
  const search = new HunkSearch(inputs, base, (finding, hunk) => {
    const place = placeOf(hunk, finding, inputs);
    // A manifest that the change only brings to a cluster has to be mended in its own file.
    if (isUnedited(finding) && !isOfChart(finding)) finding.broughtBy = { file: place.file, line: place.line };
    else move(finding, place, hunk);
  });
  for (const same of groupBy(outside, (each) => filesOf(each).join("\0")).values()) {
    const files = filesOf(same[0]);
    search.narrow(files.flatMap(hunksIn), same, files.length === base.files.size);
  }
}

const inputsOf = ({ inputs, extras }: Source) => [...inputs, ...(extras?.() ?? [])];

class HunkSearch {
  private trialsLeft = MOST_TRIALS;

  constructor(
    private readonly inputs: Inputs,
    private readonly base: NonNullable<Inputs["base"]>,
    private readonly onFound: (finding: Finding, hunk: Hunk) => void,
  ) {}

  /** Undoes half of the hunks at a time. `isSure` says that undoing all of them is known to clear the findings. */
  narrow(hunks: Hunk[], findings: Finding[], isSure: boolean): void {
    const [only] = hunks;
    if (!only || findings.length === 0) return;
    if (hunks.length === 1) {
      for (const finding of isSure ? findings : (this.clearedBy(hunks, findings) ?? [])) this.onFound(finding, only);
      return;
    }
    const [first, second] = [hunks.slice(0, hunks.length >> 1), hunks.slice(hunks.length >> 1)];
    const inFirst = this.clearedBy(first, findings);
    if (inFirst) {
      this.narrow(first, inFirst, true);
      return this.narrow(
        second,
        findings.filter((each) => !inFirst.includes(each)),
        isSure,
      );
    }
    // Without the first half, the second does not render.
    const inSecond = this.clearedBy(second, findings) ?? [];
    this.narrow(second, inSecond, true);
    if (this.trialsLeft > 0)
      this.narrow(
        first,
        findings.filter((each) => !inSecond.includes(each)),
        isSure,
      );
  }

  /** The findings that are gone without the hunks. Nothing if that breaks a render, or the trials are spent. */
  private clearedBy(hunks: Hunk[], findings: Finding[]): Finding[] | undefined {
    if (this.trialsLeft-- <= 0) return undefined;
    const { inputs, base } = this;
    const contents = undone(inputs.tree, base.tree, hunks);
    // An undone line may name a file that the change removes.
    const names = hunks.flatMap(({ removed }) => removed).join("\n");
    for (const [file, content] of base.contents)
      if (
        !inputs.tree.kindOf(file) &&
        file
          .split("/")
          .slice(-2)
          .some((step) => names.includes(step))
      )
        contents.set(file, content);
    const outcomes = ignoringFailure(() => outcomesOf(trialOf(inputs, contents), findings));
    return (
      outcomes &&
      findings.filter(
        (each) =>
          outcomes.get(keyOfFinding(each))?.includes(`${constraintId(each.constraint)} ${each.message}`) === false,
      )
    );
  }
}

const keyOfFinding = (finding: Finding) =>
  [finding.environment, batchOfFinding(finding), finding.resource.kind, finding.resource.name].join(" ");

/** For each of the findings' objects that the trial alters or removes, the violations that it then has. */
function outcomesOf(trial: Inputs, findings: Finding[]): Map<string, string[]> | undefined {
  const wanted = new Set(findings.map(keyOfFinding));
  const batches = new Set(findings.map(batchOfFinding));
  const outcomes = new Map<string, string[]>();
  for (const { name, cluster, baseline, sources } of openEnvironments(trial)) {
    const keyOf = (each: Resource) => [name, batchOf(each), each.object.kind, nameOf(each.object)].join(" ");
    for (const source of sources.filter(({ target, delivery }) =>
      batches.has(batchOf({ target, delivery: delivery?.way })),
    )) {
      if (breaksSource({ baseline }, source)) return undefined;
      const own = source.load().resources.filter((each) => wanted.has(keyOf(each)));
      for (const each of own) remember(outcomes, keyOf(each), () => []);
      const present = own.filter(({ change }) => change !== "removed");
      for (const { resource, violations } of chunksOf(present, BATCH).flatMap((batch) => cluster.admitAll(batch)))
        outcomes
          .get(keyOf(resource))
          ?.push(...violations.map((each) => `${constraintId(each.constraint)} ${each.message}`));
    }
  }
  return outcomes;
}

/** The hunk's first line that is more than a comment, or the line above what it removes. */
function placeOf({ file, start, added }: Hunk, finding: Finding, { tree }: Inputs): Place {
  const isCode = (text: string) => /^\s*(?!---)[^\s#]/.test(text);
  // In a new overlay or release, the line that names what it takes in.
  const folders = finding.file.split("/").slice(0, -1);
  const namesIt = (text: string) =>
    /^\s*(- |(path|chart): )/.test(text) && folders.some((folder) => text.split(/[\s/"']/).includes(folder));
  const index = [added.findIndex(namesIt), added.findIndex(isCode)].find((each) => each >= 0);
  if (index === undefined) return { file, line: Math.max(1, start - 1), column: 1, frame: undefined };
  const [line, text = ""] = [start + index, added[index]];
  const isSecret = /\bSecret\b|\bsecretGenerator\b/.test(tree.skim(file));
  return {
    file,
    line,
    column: text.search(/\S/) + 1,
    frame: isSecret ? undefined : { line, lines: [shorten(text, 201)] },
  };
}

function move(finding: Finding, place: Place, { added }: Hunk): void {
  const isSameFile = place.file === finding.file;
  const what = added.some((text) => text.trim())
    ? "This part of the change"
    : "What the change removes below this line";
  const note = `${what} causes it. It shows on line ${finding.line}${isSameFile ? "" : ` of ${finding.file}`}.`;
  Object.assign(finding, place, { note, fix: isSameFile ? finding.fix : undefined, gap: undefined });
}
