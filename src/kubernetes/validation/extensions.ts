// The objects that add to the API: CustomResourceDefinitions and APIServices.
import { valueAt } from "../../model/field-path.ts";
import { asObject, asObjects, asText } from "../../model/json.ts";
import { nameOf } from "../../model/resource.ts";
import { type Check, type Complain, under } from "./faults.ts";
import { among, checkAbsent, checkPresent, checkUnique, matching, withRequired } from "./rules.ts";

const JSON_PATH = matching(/^\./, "a path that starts with a dot");

function checkName(name: string, parts: (string | undefined)[], fields: string, complain: Complain): void {
  const wanted = parts.map((part) => part ?? "").join(".");
  if (name && name !== wanted) complain(["metadata", "name"], `must be ${wanted}, after ${fields}. Make them agree.`);
}

export const EXTENSION_CHECKS: Record<string, Check> = {
  "apiextensions/v1.CustomResourceDefinition": (definition, complain) => {
    const spec = asObject(definition.spec);
    const [plural, group] = [asText(asObject(spec.names).plural), asText(spec.group)];
    if (plural && group) checkName(nameOf(definition), [plural, group], "the plural and the group", complain);
    checkAbsent(spec, ["preserveUnknownFields"], "belongs in a version's schema", under(complain, "spec"));
    checkUnique(spec, ["versions"], "name", under(complain, "spec"));
    if (spec.versions && asObjects(spec.versions).filter(({ storage }) => storage).length !== 1)
      complain(["spec", "versions"], "must have exactly one version with storage: true. Mark one.");
  },
  "apiextensions/v1.CustomResourceDefinitionVersion": (version, complain) => {
    const root = ["schema", "openAPIV3Schema"];
    const schema = valueAt(version, root);
    const { type, "x-kubernetes-preserve-unknown-fields": isOpen } = asObject(schema);
    if (!schema) complain(root, "is missing. Give each version a schema.");
    else if (type !== "object" && (type ?? !isOpen)) complain([...root, "type"], "must be object. Set it so.");
    if (!version.deprecated) checkAbsent(version, ["deprecationWarning"], "needs deprecated: true", complain);
  },
  "apiextensions/v1.CustomResourceColumnDefinition": withRequired({
    type: among("boolean", "date", "integer", "number", "string"),
    jsonPath: JSON_PATH,
  }),
  "apiextensions/v1.SelectableField": withRequired({ jsonPath: JSON_PATH }),
  "apiregistration/v1.APIService": (value, complainOfIt) => {
    const [spec, complain] = [asObject(value.spec), under(complainOfIt, "spec")];
    checkName(nameOf(value), [asText(spec.version), asText(spec.group)], "the version and the group", complainOfIt);
    if (spec.service) checkPresent(asObject(spec.service), ["namespace", "name"], under(complain, "service"));
    else checkAbsent(spec, ["caBundle", "insecureSkipTLSVerify"], "needs a service", complain);
  },
};
