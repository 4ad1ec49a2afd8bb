import { asObject, asText, type JsonObject, sizeOf } from "../../model/json.ts";
import { groupOf, type KubeObject, metadataOf } from "../../model/resource.ts";
import { complaints } from "../../model/schema-faults.ts";
import { entryOf } from "../tables.ts";
import { type Check, type Complain, under } from "./faults.ts";
import {
  checkChoice,
  checkForm,
  checkForms,
  checkKeys,
  checkLabels,
  DNS_LABEL,
  DNS_NAME,
  type Form,
  LABEL_VALUE,
  PATH_SEGMENT,
  QUALIFIED_NAME,
  shorter,
} from "./rules.ts";

const MOST_ANNOTATION_BYTES = 256 * 1024;
const ANNOTATION_KEY: Form = { ...QUALIFIED_NAME, fits: (key) => QUALIFIED_NAME.fits(key.toLowerCase()) };

const NAMES = new Map<string, Form>([
  ...["Namespace", "Service", "StatefulSet"].map((kind) => [kind, DNS_LABEL] as const),
  // These names go into labels.
  ["Job", shorter(63)],
  ["CronJob", shorter(52)],
  ...[
    "PodDisruptionBudget",
    "CertificateSigningRequest",
    "APIService",
    "IPAddress",
    "Event",
    "CSIDriver",
    "ClusterTrustBundle",
  ].map((kind) => [kind, PATH_SEGMENT] as const),
]);

function nameFormOf(object: KubeObject): Form {
  if (groupOf(object) === "rbac.authorization.k8s.io") return PATH_SEGMENT;
  return (entryOf(object) && NAMES.get(object.kind)) ?? DNS_NAME;
}

export function checkLabelsAndAnnotations({ labels, annotations }: JsonObject, complain: Complain): void {
  checkLabels(labels, ["labels"], complain);
  checkKeys(annotations, ANNOTATION_KEY, ["annotations"], complain);
  if (annotations && Buffer.byteLength(Object.entries(annotations).flat().join("")) > MOST_ANNOTATION_BYTES)
    complain(["annotations"], "are larger than 256 KiB. Shorten them.");
}

export function checkMetadata(object: KubeObject, complainOfObject: Complain): void {
  const [metadata, complain] = [metadataOf(object), under(complainOfObject, "metadata")];
  const prefix = asText(metadata.generateName);
  if (!metadata.name && !prefix) complain(["name"], complaints.missing());
  checkForm(metadata.name, nameFormOf(object), ["name"], complain);
  if (prefix && !nameFormOf(object).fits(`${prefix.slice(0, 40)}x`))
    checkForm(prefix, nameFormOf(object), ["generateName"], complain);
  checkForm(metadata.namespace, DNS_LABEL, ["namespace"], complain);
  checkLabelsAndAnnotations(metadata, complain);
}

export const SELECTED_VALUES = { values: { ...LABEL_VALUE, fits: (text: string) => !text || LABEL_VALUE.fits(text) } };

/** Of a label selector, or of a node selector with its two more operators. */
export const checkRequirement =
  (...more: string[]): Check =>
  ({ key, operator, values }, complain) => {
    checkForm(key, QUALIFIED_NAME, ["key"], complain);
    checkChoice(operator, ["In", "NotIn", "Exists", "DoesNotExist", ...more], ["operator"], complain);
    if ((operator === "In" || operator === "NotIn") && sizeOf(values) === 0) complain(["values"], complaints.missing());
    if ((operator === "Exists" || operator === "DoesNotExist") && sizeOf(values) > 0)
      complain(["values"], `cannot stand beside the operator ${operator}. Remove them.`);
  };

export const METADATA_CHECKS: Record<string, Check> = {
  "meta/v1.LabelSelector": ({ matchLabels }, complain) => checkLabels(matchLabels, ["matchLabels"], complain),
  "meta/v1.LabelSelectorRequirement": (requirement, complain) => {
    checkRequirement()(requirement, complain);
    checkForms(requirement, SELECTED_VALUES, complain);
  },
  "core/v1.PodTemplateSpec": ({ metadata }, complain) =>
    checkLabelsAndAnnotations(asObject(metadata), under(complain, "metadata")),
};
