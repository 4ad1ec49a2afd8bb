import { asList, asObject, asText, type JsonObject } from "../../model/json.ts";
import { quantityOf } from "../quantity.ts";
import { type Check, type Complain, under } from "./faults.ts";
import { checkLabelsAndAnnotations } from "./metadata.ts";
import { among, checkAbsent, checkForm, checkKeys, checkPresent, DNS_NAME, withForms } from "./rules.ts";

const CLAIM = "PersistentVolumeClaim";

/** `amounts` lead to the map that has the size. */
function checkStorage(spec: JsonObject, amounts: string[], complain: Complain): void {
  checkPresent(spec, ["accessModes"], complain);
  const modes = new Set(asList(spec.accessModes));
  if (modes.has("ReadWriteOncePod") && modes.size > 1)
    complain(["accessModes"], "cannot have another mode beside ReadWriteOncePod. Keep one of them.");
  const sizes = amounts.reduce((parent, key) => asObject(parent[key]), spec);
  checkPresent(sizes, ["storage"], under(complain, ...amounts));
  if ((quantityOf(sizes.storage)?.nanos ?? 1n) <= 0n)
    complain([...amounts, "storage"], "must be more than 0. Raise it.");
  for (const key of ["storageClassName", "volumeAttributesClassName"]) checkForm(spec[key], DNS_NAME, [key], complain);
}

/** Of a claim, the API server drops a lone dataSource that it does not know, but not of a template for one. */
function isSourceDropped({ dataSource, dataSourceRef }: JsonObject): boolean {
  const { apiGroup, kind } = asObject(dataSource);
  const isKnown = apiGroup ? apiGroup === "snapshot.storage.k8s.io" && kind === "VolumeSnapshot" : kind === CLAIM;
  return !dataSourceRef && !isKnown;
}

function checkSources(spec: JsonObject, complain: Complain): void {
  const [source, reference] = [asObject(spec.dataSource), asObject(spec.dataSourceRef)];
  // What becomes of a source in another namespace depends on a feature gate.
  if (reference.namespace) return;
  const key = spec.dataSourceRef ? "dataSourceRef" : "dataSource";
  if (!spec[key]) return;
  const { apiGroup, kind } = asObject(spec[key]);
  checkPresent(asObject(spec[key]), ["kind", "name"], under(complain, key));
  checkForm(apiGroup, DNS_NAME, [key, "apiGroup"], complain);
  if (kind && kind !== CLAIM && !apiGroup)
    complain([key, "apiGroup"], `is missing. Add the group of the kind ${asText(kind)}.`);
  if (spec.dataSource && spec.dataSourceRef && ["apiGroup", "kind", "name"].some((at) => source[at] !== reference[at]))
    complain(["dataSource"], "differs from dataSourceRef. Keep one of them.");
}

/** What is asked of a StatefulSet's template for a claim, beyond what is asked of a claim. */
export const claimOfStatefulSet: Check = ({ spec }, complain) => {
  if (isSourceDropped(asObject(spec))) checkSources(asObject(spec), under(complain, "spec"));
};

export const STORAGE_CHECKS: Record<string, Check> = {
  "core/v1.PersistentVolume": (volume, complainOfIt) => {
    const [spec, complain] = [asObject(volume.spec), under(complainOfIt, "spec")];
    checkStorage(spec, ["capacity"], complain);
    checkKeys(spec.capacity, among("storage"), ["capacity"], complain);
  },
  "storage/v1.CSIDriverSpec": withForms({ fsGroupPolicy: among("File", "None", "ReadWriteOnceWithFSType") }),
  "core/v1.PersistentVolumeClaim": (claim, complainOfIt) => {
    const [spec, complain] = [asObject(claim.spec), under(complainOfIt, "spec")];
    checkStorage(spec, ["resources", "requests"], complain);
    if (!isSourceDropped(spec)) checkSources(spec, complain);
  },
  "core/v1.PersistentVolumeClaimTemplate": (template, complain) => {
    const [metadata, spec] = [asObject(template.metadata), asObject(template.spec)];
    checkLabelsAndAnnotations(metadata, under(complain, "metadata"));
    checkAbsent(
      metadata,
      ["name", "generateName", "namespace", "finalizers", "ownerReferences"],
      "cannot be chosen for an ephemeral volume's claim",
      under(complain, "metadata"),
    );
    checkStorage(spec, ["resources", "requests"], under(complain, "spec"));
    checkSources(spec, under(complain, "spec"));
  },
};
