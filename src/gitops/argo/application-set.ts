import { descendants, valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, asTexts, type Json, merged } from "../../model/json.ts";
import { collecting, type Problem } from "../../model/problem.ts";
import type { Origin, Resource } from "../../model/resource.ts";
import { type Values, valuesInText } from "../../sources/helm/values.ts";
import { isKustomizationFile } from "../../sources/kustomize/source.ts";
import { isDataFile, looksLikeManifest } from "../../sources/manifests.ts";
import { originUnder } from "../../sources/steps.ts";
import {
  type Applier,
  type Context,
  doubt,
  homeOf,
  type Part,
  type Plan,
  specOf,
  unfollowed,
  watching,
} from "../applier.ts";
import { fromTop } from "../folders.ts";
import { Generators } from "./generators.ts";
import { TemplateError } from "./sprig.ts";
import { rendered, type Row, type Style } from "./templating.ts";

export function planApplicationSet(context: Context, applier: Applier): Plan {
  const spec = specOf(applier);
  const origin = originUnder(applier.resource.origin, "spec");
  const style = {
    isGo: spec.goTemplate === true,
    refusesMissing: asTexts(spec.goTemplateOptions).includes("missingkey=error"),
  };
  const generators = new Generators(context, applier, style);
  const parts: Part[] = [];
  const made = asList(spec.generators).flatMap((value, index) => {
    const problems: Problem[] = [];
    const generator = { value, origin: originUnder(origin, "generators", index) };
    const explained = <Result>(work: () => Result) =>
      collecting(problems, () => {
        try {
          return work();
        } catch (error) {
          if (!(error instanceof TemplateError)) throw error;
          throw doubt(
            applier,
            ["template"],
            `its template could not be filled in, since ${error.message}. Its Applications were not checked.`,
          );
        }
      });
    const rows = explained(() => generators.rowsOf(generator, ["generators", index])) ?? [];
    const applications = rows.flatMap((row) => explained(() => applicationOf(applier, generator, row, style)) ?? []);
    if (problems.length > 0)
      parts.push(
        watching(unfollowed(applier, problems, String(index)), context, valuesFilesOf(context, spec.template)),
      );
    return applications;
  });
  return { parts, made, claimed: generators.files };
}

/** The files that a template's Applications may take values from. Without them, nothing checks a change to one. */
function valuesFilesOf({ tree }: Context, template: Json | undefined): string[] {
  const written = [...descendants(template)].flatMap(([at, value]) =>
    at.at(-1) === "path" || at.at(-2) === "valueFiles" ? (asText(value) ?? []) : [],
  );
  const starts = written
    .map((each) => each.replace(/^\$[\w-]+\//, "").replace(/[^/]*[{*].*$/s, ""))
    .filter((each) => /\w/.test(each))
    .map((each) => fromTop(tree, each));
  const files = starts.flatMap((start) => (tree.kindOf(start) === "file" ? start : tree.filesUnder(start)));
  return files.filter((file) => isDataFile(file) && !looksLikeManifest(tree.skim(file)) && !isKustomizationFile(file));
}

/** The spec's template, then the generator's own, then the patch. */
function applicationOf(applier: Applier, generator: Values, row: Row, style: Style): Resource {
  const [spec, origin] = [specOf(applier), originUnder(applier.resource.origin, "spec")];
  const kind = Object.keys(asObject(generator.value)).find((key) => key !== "selector") ?? "";
  const templates = [
    { value: spec.template ?? {}, origin: originUnder(origin, "template") },
    {
      value: withoutBlanks(valueAt(generator.value, [kind, "template"]) ?? {}),
      origin: originUnder(generator.origin, kind, "template"),
    },
  ].map((template) => rendered(template, row, style));
  const patch = rendered({ value: spec.templatePatch ?? "", origin: originUnder(origin, "templatePatch") }, row, style);
  const layers = [...templates, ...valuesInText(asText(patch.value) ?? "", patch.origin)];
  const { metadata, spec: own } = asObject(
    layers.reduce<Json | undefined>((all, { value }) => merged(all, asObject(value), true), {}),
  );
  const place: Origin["place"] = (path, ...rest) =>
    (layers.findLast(({ value }) => valueAt(value, path) !== undefined) ?? templates[0] ?? generator).origin.place(
      path,
      ...rest,
    );
  const object = {
    apiVersion: "argoproj.io/v1alpha1",
    kind: "Application",
    metadata: { ...asObject(metadata), namespace: homeOf(applier) },
    spec: own,
  };
  return { object, origin: { file: origin.file, place }, unknowns: applier.resource.unknowns };
}

/** The schema makes a generator's template spell out fields that it leaves to the spec's. */
const withoutBlanks = (value: Json): Json =>
  JSON.parse(JSON.stringify(value, (_key, each: unknown) => (each === "" || each === null ? undefined : each))) as Json;
