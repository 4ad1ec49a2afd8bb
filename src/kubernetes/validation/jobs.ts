import { valueAt } from "../../model/field-path.ts";
import { asList, asObject, asText, type JsonObject } from "../../model/json.ts";
import { metadataOf } from "../../model/resource.ts";
import { containersOf } from "../pod.ts";
import { asSelector, selects } from "../selector.ts";
import { type Check, type Complain, under } from "./faults.ts";
import {
  among,
  checkAbsent,
  checkForm,
  checkForms,
  checkLength,
  checkOneOf,
  checkPresent,
  checkRange,
  DNS_LABEL,
  DNS_NAME,
  eachIn,
  type Form,
  matching,
  QUALIFIED_NAME,
  withRequired,
} from "./rules.ts";
import { checkSelects, checkTemplate } from "./workloads.ts";

const COUNTS = [
  "parallelism",
  "completions",
  "activeDeadlineSeconds",
  "backoffLimit",
  "backoffLimitPerIndex",
  "maxFailedIndexes",
  "ttlSecondsAfterFinished",
];

const CONTROLLER: Form = {
  fits: (name) => name.length <= 63 && DNS_NAME.fits(/^([^/]*)\/./.exec(name)?.[1] ?? ""),
  remedy: "a domain, / and a name, in at most 63 characters",
};
const INDEXES = matching(/^(\+?\d+(-\+?\d+)?(,\+?\d+(-\+?\d+)?)*)?$/, "numbers and ranges, as in 1,3-5");
/** Which zones exist depends on the API server's machine. */
const TIME_ZONE = matching(/^(?!local$)[-+\w.]+(\/[-+\w.]+)*$/i, "the name of a time zone, such as Europe/Paris");

const CRON_FIELDS = [
  [0, 59],
  [0, 23],
  [1, 31],
  [1, 12],
  [0, 6],
] as const;

function isCronField(text: string, [least, most]: readonly [number, number]): boolean {
  return text.split(",").every((part) => {
    const [range, from = "", to = ""] =
      /^(?:[*?]|(\d+|[a-z]{3})(?:-(\d+|[a-z]{3}))?)(?:\/0*[1-9]\d*)?$|^$/i.exec(part) ?? [];
    const numbers = [from, to].filter((each) => /^\d/.test(each)).map(Number);
    return range !== undefined && numbers.every((each) => each >= least && each <= most);
  });
}

const SCHEDULE: Form = {
  fits(text) {
    const fields = text.trim().split(/\s+/);
    if (text.startsWith("@")) return /^@(yearly|annually|monthly|weekly|daily|midnight|hourly|every .+)$/.test(text);
    return fields.length === 5 && CRON_FIELDS.every((range, index) => isCronField(fields[index] ?? "", range));
  },
  remedy: "minute, hour, day, month and weekday, as in 0 3 * * 1",
};

function checkFailurePolicy(spec: JsonObject, complain: Complain): void {
  const names = containersOf(asObject(valueAt(spec, ["template", "spec"]))).map(({ name }) => name);
  if (spec.podReplacementPolicy === "TerminatingOrFailed")
    complain(["podReplacementPolicy"], "must be Failed beside a podFailurePolicy. Remove it.");
  eachIn(asObject(spec.podFailurePolicy), "rules", under(complain, "podFailurePolicy"), (rule, complainOfRule) => {
    checkOneOf(rule, ["onExitCodes", "onPodConditions"], complainOfRule);
    if (rule.action === "FailIndex" && spec.backoffLimitPerIndex === undefined)
      complainOfRule(["action"], "needs backoffLimitPerIndex in the Job. Set that, or use another action.");
    const { containerName: name } = asObject(rule.onExitCodes);
    if (typeof name === "string" && !names.includes(name))
      complainOfRule(
        ["onExitCodes", "containerName"],
        `is ${JSON.stringify(name)}, and no container has that name. Correct it.`,
      );
  });
}

const exitCodes: Check = ({ operator, values }, complain) => {
  const codes = asList(values).map(Number);
  if (operator === "In" && codes.includes(0)) complain(["values"], "has 0, which is no failure. Remove it.");
  if (codes.some((code, index) => code <= (codes[index - 1] ?? -Infinity)))
    complain(["values"], "must rise from each to the next. Sort them, and keep each once.");
};

/** This waits for the defaults, since a Job may get its completions from them, but a template for one does not. */
function checkIndexes(spec: JsonObject, complain: Complain): void {
  if (spec.completionMode !== "Indexed")
    return checkAbsent(
      spec,
      ["backoffLimitPerIndex", "maxFailedIndexes", "successPolicy"],
      "is only for completionMode: Indexed",
      complain,
    );
  if (spec.completions === undefined) checkPresent(spec, ["completions"], complain);
  if (spec.maxFailedIndexes !== undefined && spec.backoffLimitPerIndex === undefined)
    complain(["maxFailedIndexes"], "needs backoffLimitPerIndex. Set that, or remove it.");
  const checkCount = (holder: JsonObject, key: string, complainOfIt: Complain) => {
    if (Number(holder[key]) > Number(spec.completions))
      complainOfIt([key], `is more than the ${Number(spec.completions)} completions. Lower it.`);
  };
  checkCount(spec, "maxFailedIndexes", complain);
  eachIn(asObject(spec.successPolicy), "rules", under(complain, "successPolicy"), (rule, complainOfRule) => {
    if (rule.succeededIndexes === undefined && rule.succeededCount === undefined)
      complainOfRule([], "needs succeededIndexes or succeededCount. Add one.");
    checkRange(rule, "succeededCount", [0], complainOfRule);
    checkCount(rule, "succeededCount", complainOfRule);
    checkForm(rule.succeededIndexes, INDEXES, ["succeededIndexes"], complainOfRule);
    if (
      asText(rule.succeededIndexes)
        ?.split(/[-,]/)
        .some((index) => index && Number(index) >= Number(spec.completions))
    )
      complainOfRule(
        ["succeededIndexes"],
        "has an index that the Job does not reach. Count from 0, below completions.",
      );
  });
}

const job: Check = (value, complainOfJob) => {
  const [spec, complain] = [asObject(value.spec), under(complainOfJob, "spec")];
  const name = asText(metadataOf(value).name) ?? "";
  checkIndexes(spec, complain);
  const lastHost = `${name}-${Number(spec.completions) - 1}`;
  if (
    spec.completionMode === "Indexed" &&
    Number(spec.completions) > 0 &&
    DNS_NAME.fits(name) &&
    name.length <= 63 &&
    !DNS_LABEL.fits(lastHost)
  )
    complainOfJob(
      ["metadata", "name"],
      `makes the host name ${lastHost}, which is not allowed. Use ${DNS_LABEL.remedy}.`,
    );
  const selector = asSelector(spec.selector);
  if (spec.manualSelector) {
    checkPresent(spec, ["selector"], complain);
    return checkSelects(spec, selector, complain);
  }
  // A selector passes if it asks only for the labels that the cluster adds.
  const added = ["", "batch.kubernetes.io/"].flatMap((prefix) => [
    [`${prefix}job-name`, name],
    [`${prefix}controller-uid`, "(not known)"],
  ]);
  if (!selects(selector, { labels: Object.fromEntries(added) as JsonObject, known: true }))
    complain(["selector"], "is for the cluster to make. Remove it, or set manualSelector: true.");
};

export const JOB_CHECKS: Record<string, Check> = {
  "batch/v1.Job": job,
  "batch/v1.JobSpec": (spec, complain) => {
    checkTemplate(spec, spec.podFailurePolicy ? ["Never"] : ["OnFailure", "Never"], complain);
    for (const key of COUNTS) checkRange(spec, key, [0], complain);
    checkForms(spec, { managedBy: CONTROLLER }, complain);
    if (spec.podFailurePolicy) checkFailurePolicy(spec, complain);
  },
  "batch/v1.JobTemplateSpec": (template, complainOfIt) => {
    const [spec, complain] = [asObject(template.spec), under(complainOfIt, "spec")];
    checkIndexes(spec, complain);
    if (spec.selector ?? spec.manualSelector)
      complain(
        [spec.selector ? "selector" : "manualSelector"],
        "is not for a CronJob, whose Jobs each get their own selector. Remove it.",
      );
  },
  "batch/v1.PodFailurePolicy": (policy, complain) => checkLength(policy, "rules", 20, complain),
  "batch/v1.PodFailurePolicyOnExitCodesRequirement": exitCodes,
  "batch/v1.PodFailurePolicyOnPodConditionsPattern": withRequired({
    type: QUALIFIED_NAME,
    status: among("True", "False", "Unknown"),
  }),
  "batch/v1.CronJobSpec": (spec, complain) => {
    checkForm(spec.schedule, SCHEDULE, ["schedule"], complain);
    checkForms(spec, { timeZone: TIME_ZONE }, complain);
    for (const key of ["startingDeadlineSeconds", "successfulJobsHistoryLimit", "failedJobsHistoryLimit"])
      checkRange(spec, key, [0], complain);
  },
};
