import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Enforcer, type Services } from "../admission/enforcer.ts";
import { withDefaults } from "../config/options.ts";
import type { Tree } from "../files/tree.ts";
import { changed } from "../model/field-path.ts";
import { asObject, type Json } from "../model/json.ts";
import { collecting, type Problem } from "../model/problem.ts";
import type { KubeObject } from "../model/resource.ts";
import { readConstraint } from "../policies/constraint.ts";
import {
  constraintResource,
  hasParameters,
  type KonstraintPolicy,
  readKonstraint,
  templateResource,
  withTemplates,
} from "../policies/rego/konstraint.ts";
import { konstraintTemplate, readRegoFiles } from "../policies/rego/load.ts";
import { documentsOf } from "../yaml/documents.ts";
import { yamlText } from "./yaml-text.ts";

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
  const policies = modules
    .filter(({ rules }) => rules.includes("violation"))
    .flatMap((file) => collecting(problems, () => readKonstraint(file, modules, tree.disk.root)) ?? []);
  return acceptable(withTemplates(policies, problems), services, problems).flatMap((policy) => {
    const fileFor = (role: string) =>
      options.output === undefined
        ? path.posix.join(path.posix.dirname(policy.file.origin.file), `${role}.yaml`)
        : path.posix.join(options.output, `${role}_${policy.kind}.yaml`);
    const template = templateResource(policy, options.constraintTemplateVersion).object;
    const constraint = constraintResource(policy, options.dryrun ? "dryrun" : undefined).object;
    const skipsConstraint =
      options.skipConstraints || policy.custom.skipConstraint || (hasParameters(policy) && !options.partialConstraints);
    return [
      generated(tree, fileFor("template"), template),
      ...(skipsConstraint ? [] : [generated(tree, fileFor("constraint"), constraint)]),
    ];
  });
}

/** The policies that Gatekeeper would accept. What is wrong with the others is added to `problems`. */
function acceptable(policies: KonstraintPolicy[], services: Services, problems: Problem[]): KonstraintPolicy[] {
  const valid = policies.flatMap((policy) => {
    const template = collecting(problems, () => konstraintTemplate(policy, services.cache));
    const constraint =
      template && collecting(problems, () => readConstraint(constraintResource(policy), template, services.cache));
    return constraint ? [{ policy, template: constraint.template }] : [];
  });
  const templates = valid.map(({ template }) => template);
  const noInventory = { loaded: () => ({}), load: () => undefined };
  const enforcer = new Enforcer({ templates, constraints: [] }, withDefaults(), services, noInventory);
  enforcer.load();
  problems.push(...enforcer.problems);
  // What only gatelint cannot run, such as http.send, is written all the same.
  const isRefused = (faults: Problem[] = []) =>
    faults.some(({ file, line }) => enforcer.problems.some((each) => each.file === file && each.line === line));
  return valid.filter(({ template }) => !isRefused(enforcer.broken.get(template))).map(({ policy }) => policy);
}

function generated(tree: Tree, file: string, object: KubeObject): Generated {
  const wanted = JSON.parse(JSON.stringify(object)) as Json;
  const { status, ...existing } = asObject(documentsOf(tree, file, [])[0]?.value);
  const isCurrent = isDeepStrictEqual(changed(existing, { path: ["metadata", "creationTimestamp"] }), wanted);
  return { file, text: yamlText(wanted, { sorted: true }), isCurrent };
}
