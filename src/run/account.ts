// Every file that the run answers for gets a state here, unless checking gave it one. What nothing claims is unchecked.
import path from "node:path";
import { foldersAbove } from "../files/paths.ts";
import type { ClusterView } from "../lookup/view.ts";
import { once, unique } from "../model/collections.ts";
import type { Coverage } from "../model/coverage.ts";
import { pathMatcher } from "../model/globs.ts";
import { collecting, type Problem } from "../model/problem.ts";
import { isGatekeepers } from "../policies/groups.ts";
import { addProblems, type PartialReport, problemsOnly } from "../report/assemble.ts";
import { deployingLine } from "../sources/deploy-tools.ts";
import { writesObjects } from "../sources/helm/chart.ts";
import { isKustomizationFile } from "../sources/kustomize/source.ts";
import { isDataFile, isForCluster, looksLikeManifest } from "../sources/manifests.ts";
import { STANDARD_INPUT } from "../sources/repository.ts";
import { fileSource, manifestsOf } from "../sources/source.ts";
import type { Environment } from "./environments.ts";
import type { Inputs } from "./inputs.ts";
import { inShard } from "./threads/shares.ts";

/** `line` is for the problem of an unchecked file. */
type Claim = Omit<Coverage, "file"> & { line?: number };

const isCandidate = (file: string) => /\.(ya?ml|json|rego)[\w.-]*$|(^|\/)Kustomization$/i.test(file);

const NOT_KUBERNETES: Claim = { state: "not-kubernetes" };
const leftOut = (option: string): Claim => ({ state: "left-out", option });
const unchecked = (reason: string): Claim => ({ state: "unchecked", reason });

export function accountForTheRest(
  inputs: Inputs,
  environments: Environment[],
  reports: PartialReport[],
): PartialReport {
  const { tree, base, options } = inputs;
  const report = problemsOnly([]);
  const settled = new Set(reports.flatMap(({ coverage = [] }) => coverage.map(({ file }) => file)));
  const { absent, unreadable } = tree.disk.listing();
  const isInScope = pathMatcher(options.paths.length > 0 ? options.paths : ["."]);
  const named = options.paths.filter((each) => tree.kindOf(each) === "file");
  // A file that is not there may be a policy, so it concerns every change.
  const missing = [
    ...absent.filter((file) => isCandidate(file) && !tree.replaces(file) && !tree.kindOf(file)),
    ...unreadable,
  ];
  const files = unique([
    ...(base
      ? base.contents.keys()
      : [...tree.files().filter((file) => isCandidate(file) && isInScope(file)), ...named]),
    ...missing,
  ]);
  const accountant = new Accountant(inputs, unique(environments.map(({ view }) => view)), new Set(missing));
  const elsewhere = once(() => {
    const all = environments.flatMap(({ sources }) => sources);
    const own = new Set(inShard(all, options.shard));
    return new Set(all.flatMap((source) => (own.has(source) ? [] : source.inputs)));
  });
  const told = once(() => {
    const byFile = new Map(
      [...reports.flatMap(({ problems }) => problems), ...inputs.problems].map(({ file, message }) => [file, message]),
    );
    // What was said of a kustomization or a chart goes for its files.
    for (const { file, inputs: files } of environments[0]?.view.repository.written() ?? [])
      for (const input of byFile.has(file) ? files : []) byFile.set(input, byFile.get(input) ?? byFile.get(file) ?? "");
    return byFile;
  });
  report.coverage = files
    .filter((file) => !settled.has(file))
    .map((file) => {
      const { line, ...own } = accountant.claim(file);
      const isOthers =
        (own.state === "unchecked" || own.option === "gitops") && options.shard !== undefined && elsewhere().has(file);
      const claim = isOthers ? leftOut("shard") : own;
      if (claim.reason === undefined) return { file, ...claim };
      if (told().has(file)) return { file, ...claim, reason: told().get(file) };
      addProblems(
        report,
        [
          {
            level: file === STANDARD_INPUT ? "error" : "warning",
            file,
            line,
            message: claim.reason,
            cause: claim.reason,
          },
        ],
        [file],
      );
      return { file, ...claim };
    });
  for (const problem of newFixtures(inputs, environments)) report.problems.push(problem);
  return report;
}

class Accountant {
  constructor(
    private readonly inputs: Inputs,
    private readonly views: ClusterView[],
    private readonly missing: Set<string>,
  ) {}

  claim(file: string): Claim {
    const claim = this.byAbsence(file) ?? this.byRole(file) ?? this.byContent(file);
    return claim.state === "unchecked" ? (this.byOption(file) ?? claim) : claim;
  }

  private byAbsence(file: string): Claim | undefined {
    const { tree, base } = this.inputs;
    const { submodules, unreadable } = tree.disk.listing();
    if (submodules.includes(file))
      return unchecked(
        "This submodule is not checked out, so what the change brings in it was not checked. Check it out, or exclude it.",
      );
    if (unreadable.includes(file))
      return unchecked("This folder cannot be read, so it was not checked. Change its permissions, or exclude it.");
    if (this.missing.has(file))
      return unchecked(
        "git tracks this file, and the sparse checkout left it out, so it was neither checked nor read for policies. Check it out, or exclude it.",
      );
    if (tree.kindOf(file)) return undefined;
    if (file.includes("\ufffd") && isCandidate(file))
      return unchecked("This file's name is not UTF-8, so it was not checked. Rename it.");
    if (/\.rego$/i.test(file)) return { state: "policy" };
    return looksLikeManifest(base?.tree.skim(file) ?? "") ? leftOut("review-deletes") : NOT_KUBERNETES;
  }

  private byRole(file: string): Claim | undefined {
    const { tree, options } = this.inputs;
    if (this.views.some(({ repository }) => repository.isFixture(file))) return leftOut("Suite");
    if (this.isInventory()(file)) return leftOut("inventory");
    if (/(^|\/)\.gatelint\.ya?ml$/.test(file) || file === options.config) return { state: "policy" };
    if (/\.rego$/i.test(file))
      return /_test\.rego$/i.test(file) || this.isPolicy()(file) ? { state: "policy" } : leftOut("policies");
    const reader = this.readers().get(file) ?? this.links().get(file) ?? this.linkedValues(file);
    if (reader !== undefined) return { state: "input", renders: [reader] };
    const resources =
      isDataFile(file) && tree.skim(file).includes(".gatekeeper.sh") ? fileSource(tree, file).load().resources : [];
    return resources.length > 0 && resources.every(isGatekeepers) && this.policyInputs().has(file)
      ? { state: "policy" }
      : undefined;
  }

  private byContent(file: string): Claim {
    const { tree } = this.inputs;
    const faults: Problem[] = [];
    const text = (isCandidate(file) ? collecting(faults, () => tree.text(file))?.text : tree.skim(file)) ?? "";
    if (faults[0]) return unchecked(faults[0].message);
    if (file === STANDARD_INPUT)
      return unchecked(
        "Standard input has no Kubernetes object, so nothing was checked. Look at the command that writes it.",
      );
    const above = foldersAbove(file);
    const chart = above.findLast((folder) => tree.kindOf(path.posix.join(folder, "Chart.yaml")));
    if (chart !== undefined && this.isRendered(file) && writesObjects(tree, file))
      return unchecked(
        "This template renders nothing with the values at hand, so it was not checked. Give its chart values that switch it on, under helm in .gatelint.yaml.",
      );
    const deploying = /values[^/]*$/i.test(file) ? undefined : deployingLine(tree, file);
    if (deploying !== undefined && !this.isManifest(file))
      return {
        ...unchecked(
          "This file has a tool deploy charts or manifests, and gatelint does not follow that tool, so what it deploys was not checked. Pipe what it renders to gatelint check -, or exclude it.",
        ),
        line: deploying,
      };
    if (this.isValues(file, text, chart))
      return unchecked(
        "No release uses these values, so they were not checked. Name them under helm in .gatelint.yaml, or exclude them.",
      );
    if (
      isKustomizationFile(file) ||
      (looksLikeManifest(text) && (isDataFile(file) || (chart && file.endsWith(".tpl"))))
    ) {
      const { resources, problems } = fileSource(tree, file).load();
      const isPart =
        isKustomizationFile(file) || chart !== undefined || problems.length > 0 || resources.some(isForCluster);
      if (!isPart) return NOT_KUBERNETES;
      // Its controller reads it and applies none of it, as with a hook that never runs.
      if (this.delivered().has(file)) return leftOut("gitops");
      if (above.some((folder) => tree.disk.listing().submodules.includes(folder)))
        return unchecked("This is in a submodule, so it was not checked. Name the submodule in paths, or exclude it.");
      return unchecked(
        "Nothing that is rendered uses this file, as with a Component or a library chart that nothing includes, so it was not checked. Include it, or exclude it.",
      );
    }
    const startsLikeOne =
      /^(\s*(#.*|---.*)\n)*\s*(\{|(apiVersion|kind|metadata) *:)/.test(text.slice(0, 2000)) &&
      !/\.(md|mdx|[cm]?[jt]s|ipynb)$/.test(file);
    return looksLikeManifest(text) && (startsLikeOne || /\.(jsonnet|libsonnet|cue)$/.test(file))
      ? unchecked(
          "This seems to hold Kubernetes objects, but is no .yaml, .yml or .json file, so it was not checked. Name it in paths, pipe what it renders to gatelint check -, or exclude it.",
        )
      : NOT_KUBERNETES;
  }

  /** A chart's ci/ folder often has links to the values that its releases use. */
  private linkedValues(file: string): string | undefined {
    const target = this.inputs.tree.disk.linkTarget(file);
    return target !== undefined && this.isRendered(target) ? target : undefined;
  }

  private isManifest(file: string): boolean {
    return isKustomizationFile(file) || manifestsOf(fileSource(this.inputs.tree, file)).length > 0;
  }

  private isRendered(file: string): boolean {
    return this.views.some((view) => view.selected().some(({ inputs, extras }) => extras && inputs.includes(file)));
  }

  private isValues(file: string, text: string, chart?: string): boolean {
    if (
      !/\.ya?ml$/i.test(file) ||
      !/^[\w"'-]+.*:/m.test(text) ||
      looksLikeManifest(text) ||
      /(^|\/)(\.|tests?\/)/.test(file)
    )
      return false;
    // Those of a chart that is rendered are its input, and a library's make nothing.
    if (chart !== undefined && file === path.posix.join(chart, "values.yaml")) return false;
    const isInChart = chart && !/(Chart|requirements|artifacthub[\w-]*)\.ya?ml$/.test(file);
    return Boolean(isInChart) || (/values[^/]*$|(^|\/)values\//i.test(file) && this.hasReleases());
  }

  private byOption(file: string): Claim | undefined {
    const { paths } = this.inputs.options;
    if (this.isExcluded()(file) || this.ofExcluded().has(file)) return leftOut("exclude");
    return paths.length > 0 && !this.isWanted()(file) ? leftOut("paths") : undefined;
  }

  private readonly isExcluded = once(() => pathMatcher(this.inputs.options.exclude));
  private readonly isWanted = once(() => pathMatcher(this.inputs.options.paths));
  private readonly isInventory = once(() =>
    pathMatcher([this.inputs.options, ...this.inputs.options.environments].flatMap(({ inventory = [] }) => inventory)),
  );
  private readonly isPolicy = once(() => {
    const files = new Set(this.views.flatMap(({ repository }) => repository.policyFiles()));
    return (file: string) => files.has(file);
  });
  private readonly policyInputs = once(
    () => new Set(this.views.flatMap((each) => each.policyObjects().sources.flatMap(({ inputs }) => inputs))),
  );
  private readonly ofExcluded = once(
    () =>
      new Set(
        this.views
          .flatMap((each) => [...each.repository.written(), ...each.delivered])
          .filter(({ file }) => this.isExcluded()(file))
          .flatMap(({ inputs }) => inputs),
      ),
  );
  private readonly delivered = once(
    () =>
      new Set(
        this.views.flatMap((each) => each.selected().flatMap(({ delivery, inputs }) => (delivery ? inputs : []))),
      ),
  );
  private readonly links = once(() => {
    const { disk } = this.inputs.tree;
    return new Map(
      disk
        .listing()
        .links.filter(isDataFile)
        .map((link) => [disk.linkTarget(link), link]),
    );
  });
  private readonly readers = once(
    () => new Map(this.views.flatMap(({ placement }) => [...(placement.deliveries?.read ?? [])])),
  );
  private readonly hasReleases = once(
    () =>
      this.inputs.tree.files().some((file) => file.endsWith("Chart.yaml")) ||
      this.views.some(({ placement }) => placement.deliveries),
  );
}

/** With a Suite, a change could take any manifest out of the check. */
function newFixtures({ base }: Inputs, environments: Environment[]): Problem[] {
  const message =
    "This change makes the file a fixture of a Suite, so it was not checked. If it is one, keep it in the Suite's folder; if it is deployed, take it out of the Suite.";
  const repository = environments[0]?.view.repository;
  return base && repository
    ? repository
        .doubtfulFixtures(base.tree)
        .filter((file) => repository.isFixture(file))
        .map((file) => ({ level: "warning", file, message, cause: message }))
    : [];
}
