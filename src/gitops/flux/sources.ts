import path from "node:path";
import { isUnder } from "../../files/paths.ts";
import type { Tree } from "../../files/tree.ts";
import { remember } from "../../model/collections.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText, type Json } from "../../model/json.ts";
import { ignorePackage } from "../../model/packages.ts";
import { namespaceOf, type Resource } from "../../model/resource.ts";
import { type Applier, type Context, doubt, homeOf, specOf } from "../applier.ts";
import { fromTop, inArtifact, localFolder } from "../folders.ts";

export function referenced(
  context: Context,
  applier: Applier,
  reference: Json | undefined,
  home = homeOf(applier),
): Resource | undefined {
  const { kind, name, namespace } = asObject(reference);
  const [ownKind, ownName] = [asText(kind) ?? "", asText(name)];
  return /^\w+$/.test(ownKind) && ownName
    ? context.find({ kind: ownKind, name: ownName, namespace: asText(namespace) ?? home }, applier)
    : undefined;
}

/** The source of a Kustomization or a HelmRelease, if the repository has it. */
export function sourcesOf(context: Context, applier: Applier): Resource[] {
  const spec = specOf(applier);
  const reference = spec.sourceRef ?? spec.chartRef ?? valueAt(spec, ["chart", "spec", "sourceRef"]);
  return [referenced(context, applier, reference) ?? []].flat();
}

/** The folder that a path names in a GitRepository or another of Flux's sources. */
export function folderIn(
  context: Context,
  applier: Applier,
  reference: Json | undefined,
  written: string,
  at: FieldPath,
): string {
  const { kind, name } = asObject(reference);
  const copied = kind === "ExternalArtifact" ? beforeCopying(context, applier, asText(name) ?? "", written) : undefined;
  if (copied && asObject(copied.source).kind !== kind)
    return folderIn(context, applier, copied.source, copied.path, at);
  const { url, ref, include } = asObject(referenced(context, applier, reference)?.object.spec);
  const included = asObjects(include).find(({ toPath, repository }) =>
    isUnder(fromTop(context.tree, asText(toPath ?? asObject(repository).name) ?? "."), fromTop(context.tree, written)),
  );
  if (included && !context.tree.kindOf(fromTop(context.tree, written)))
    throw doubt(
      applier,
      at,
      `its path ${written} comes from the GitRepository ${asText(asObject(included.repository).name)}, which its source includes, so what it applies was not checked. Check it in its own repository.`,
    );
  const [address, isBootstrapped] = [asText(url), name === "flux-system"];
  const revision =
    kind === "GitRepository" && !isBootstrapped ? asText(asObject(ref).branch ?? asObject(ref).tag) : undefined;
  const folder = pathIn(context, applier, reference, written);
  // An artifact may have folders that the repository lacks.
  const isAtHand = kind === "GitRepository" || context.tree.kindOf(fromTop(context.tree, folder));
  // Bootstrapping makes that source for the repository itself, and need not commit it.
  return localFolder(
    isBootstrapped && !address && isAtHand ? { ...context, isLocal: () => true } : context,
    applier,
    { address, revision },
    folder,
    at,
  );
}

const pathIn = ({ tree }: Context, { resource }: Applier, reference: Json | undefined, written: string) =>
  asObject(reference).kind === "GitRepository" ? written : inArtifact(tree, resource.origin.file, written);

/** The source and the path from which an ArtifactGenerator copies a folder into the artifact of that name. */
function beforeCopying(
  context: Context,
  applier: Applier,
  name: string,
  written: string,
): { source: Json; path: string } | undefined {
  const wanted = path.posix.join("@artifact", written, "/");
  const copies = context.findAll("ArtifactGenerator", name).flatMap(({ object }) => {
    const { artifacts, sources } = asObject(object.spec);
    return asObjects(asObjects(artifacts).find((each) => each.name === name)?.copy).flatMap(({ from, to }) => {
      const [, alias, folder = "", stars] = /^@([^/]+)\/([^*]*)(\*\*)?$/.exec(asText(from) ?? "") ?? [];
      const source = asObjects(sources).find((each) => each.alias === alias);
      // Without stars, the folder is copied with its name.
      const start = path.posix.join(asText(to) ?? "", stars ? "" : path.posix.basename(folder), "/");
      if (!source || !wanted.startsWith(start)) return [];
      return {
        source: { namespace: namespaceOf(object), ...source },
        path: path.posix.join(folder, wanted.slice(start.length)),
      };
    });
  });
  return copies.find(
    (each) =>
      context.tree.kindOf(fromTop(context.tree, pathIn(context, applier, each.source, each.path))) === "directory",
  );
}

const LEFT_OUT = [
  ".github/",
  ".circleci/",
  ".travis.yml",
  ".gitlab-ci.yml",
  "appveyor.yml",
  ".drone.yml",
  "cloudbuild.yaml",
  "codeship-services.yml",
  "codeship-steps.yml",
  ".goreleaser.yml",
  ".sops.yaml",
  ".flux.yaml",
];

const matchers = new WeakMap<Tree, Map<string, (file: string) => boolean>>();

/** Whether a file is missing from what the source hands to the controller. */
export function ignoring(tree: Tree, own = ""): (file: string) => boolean {
  return remember(
    remember(matchers, tree, () => new Map<string, (file: string) => boolean>()),
    own,
    () => {
      const top = fromTop(tree, ".");
      const lists = tree.files().filter((file) => path.posix.basename(file) === ".sourceignore");
      const written = [
        ...lists.flatMap((file) => patternsOf(tree.skim(file), path.posix.relative(top, path.posix.dirname(file)))),
        ...patternsOf(own, ""),
      ];
      if (written.length === 0)
        return (file) => file.split("/").some((step) => LEFT_OUT.includes(step) || LEFT_OUT.includes(`${step}/`));
      // Unlike git, Flux lets a later pattern take back a file whose folder is left out.
      const rules = written.map((pattern) => ({
        keeps: pattern.startsWith("!"),
        matcher: ignorePackage()({ ignorecase: false, allowRelativePaths: true }).add(pattern.replace(/^!/, "")),
      }));
      return (file) => rules.findLast((rule) => rule.matcher.ignores(path.posix.relative(top, file)))?.keeps === false;
    },
  );
}

/** A list's patterns as they would be written at the top of the repository. */
const patternsOf = (text: string, folder: string): string[] =>
  text
    .split(/\r?\n/)
    .filter((line) => line.trim() && !line.startsWith("#"))
    .map((line) => {
      const [, mark = "", pattern = ""] = /^(!?)(.*)$/.exec(line) ?? [];
      return folder ? `${mark}/${folder}/${/\/./.test(pattern) ? pattern.replace(/^\//, "") : `**/${pattern}`}` : line;
    });
