import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Enforcer, type Services } from "../admission/enforcer.ts";
import { withDefaults } from "../config/options.ts";
import { groupBy } from "../model/collections.ts";
import { changed } from "../model/field-path.ts";
import { asObject, type Json } from "../model/json.ts";
import { yamlPackage } from "../model/packages.ts";
import { collecting, type Problem, problemAt } from "../model/problem.ts";
import type { KubeObject } from "../model/resource.ts";
import { readConstraint } from "../policies/constraint.ts";
import { constraintResource, hasParameters, readKonstraint, templateResource } from "../policies/rego/konstraint.ts";
import { konstraintTemplate, readRegoFiles } from "../policies/rego/load.ts";
import type { Tree } from "../sources/tree.ts";
import { documentsOf } from "../sources/yaml/documents.ts";

export interface CreateOptions {
  output?: string;
  dryrun?: boolean;
  skipConstraints?: boolean;
  partialConstraints?: boolean;
  constraintTemplateVersion: string;
}

export interface Generated {
  file: string;
  text: string;
  /** Whether the file already says this, however it is laid out. */
  isCurrent: boolean;
}

/** The templates and constraints for the policies under a folder, with Konstraint's names. */
export function generate(
  tree: Tree,
  folder: string,
  options: CreateOptions,
  services: Services,
  problems: Problem[],
): Generated[] {
  const modules = readRegoFiles(tree, tree.walk(folder), problems);
  const read = modules
    .filter(({ rules }) => rules.includes("violation"))
    .flatMap((file) => collecting(problems, () => readKonstraint(file, modules, tree.disk.root)) ?? []);
  const policies = [
    ...groupBy(
      read.filter(({ custom }) => !custom.skipTemplate),
      ({ kind }) => kind,
    ).values(),
  ].flatMap(([policy, ...twins]) => {
    for (const { file } of twins)
      problems.push(
        problemAt(
          file.origin,
          [],
          `This policy and ${policy.file.origin.file} would both be named ${policy.kind}. Give each its own folder name.`,
        ),
      );
    const template = collecting(problems, () => konstraintTemplate(policy, services.cache));
    return template && collecting(problems, () => readConstraint(constraintResource(policy), template, services.cache))
      ? [{ policy, template }]
      : [];
  });
  // Only what Gatekeeper would accept is written.
  const enforcer = new Enforcer(
    { templates: policies.map(({ template }) => template), constraints: [] },
    withDefaults(),
    services,
    { loaded: () => ({}), load: () => undefined },
  );
  enforcer.load();
  problems.push(...enforcer.problems);

  return policies.flatMap(({ policy, template }) => {
    if (
      enforcer.problems.some((problem) =>
        enforcer.broken.get(template)?.some(({ file, line }) => file === problem.file && line === problem.line),
      )
    )
      return [];
    const generated = (role: string, object: KubeObject): Generated => {
      const file =
        options.output === undefined
          ? path.posix.join(path.posix.dirname(policy.file.origin.file), `${role}.yaml`)
          : path.posix.join(options.output, `${role}_${policy.kind}.yaml`);
      const wanted = JSON.parse(JSON.stringify(object)) as Json;
      const { status, ...existing } = asObject(documentsOf(tree, file, [])[0]?.value);
      const isCurrent = isDeepStrictEqual(changed(existing, { path: ["metadata", "creationTimestamp"] }), wanted);
      return {
        file,
        text: yamlPackage().stringify(wanted, { version: "1.1", lineWidth: 0, indentSeq: false, sortMapEntries: true }),
        isCurrent,
      };
    };
    const skipsConstraint =
      options.skipConstraints || policy.custom.skipConstraint || (hasParameters(policy) && !options.partialConstraints);
    return [
      generated("template", templateResource(policy, options.constraintTemplateVersion).object),
      ...(skipsConstraint
        ? []
        : [generated("constraint", constraintResource(policy, options.dryrun ? "dryrun" : undefined).object)]),
    ];
  });
}
