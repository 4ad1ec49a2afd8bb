import path from "node:path";
import type { Tree } from "../../files/tree.ts";
import { remember } from "../../model/collections.ts";
import { type FieldPath, valueAt } from "../../model/field-path.ts";
import { asObject, asText, type Json } from "../../model/json.ts";
import { ignorePackage } from "../../model/packages.ts";
import type { Resource } from "../../model/resource.ts";
import { type Applier, type Context, homeOf } from "../applier.ts";
import { fromTop, localFolder } from "../folders.ts";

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

/** The folder that a path names in a GitRepository or another of Flux's sources. */
export function folderIn(
  context: Context,
  applier: Applier,
  reference: Json | undefined,
  written: string,
  at: FieldPath,
): string {
  const address = asText(valueAt(referenced(context, applier, reference)?.object, ["spec", "url"]));
  if (address !== undefined || asObject(reference).name !== "flux-system")
    return localFolder(context, applier, address, written, at);
  // Bootstrapping makes that source for the repository itself, and need not commit it.
  return localFolder({ ...context, isLocal: () => true }, applier, undefined, written, at);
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
