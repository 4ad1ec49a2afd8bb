import { asObject } from "../../model/json.ts";
import { type Check, under } from "./faults.ts";
import {
  among,
  checkAbsent,
  checkChoice,
  checkOneOf,
  checkPresent,
  checkRange,
  checkUnion,
  withRequired,
} from "./rules.ts";

const SUBJECTS = { Group: "group", ServiceAccount: "serviceAccount", User: "user" };

export const FLOW_CONTROL_CHECKS: Record<string, Check> = {
  "flowcontrol/v1.FlowDistinguisherMethod": withRequired({ type: among("ByNamespace", "ByUser") }),
  "flowcontrol/v1.Subject": (subject, complain) => checkUnion(subject, "kind", SUBJECTS, complain),
  "flowcontrol/v1.PolicyRulesWithSubjects": (rules, complain) => {
    if (!rules.resourceRules) checkOneOf(rules, ["resourceRules", "nonResourceRules"], complain);
  },
  "flowcontrol/v1.PriorityLevelConfigurationSpec": (spec, complain) => {
    if (spec.type !== "Exempt") checkUnion(spec, "type", { Exempt: "exempt", Limited: "limited" }, complain);
  },
  "flowcontrol/v1.LimitResponse": (response, complain) => {
    checkChoice(response.type, ["Queue", "Reject"], ["type"], complain);
    if (response.type === "Reject") checkAbsent(response, ["queuing"], "is only for the type Queue", complain);
    if (response.type !== "Queue") return;
    const queuing = asObject(response.queuing);
    checkPresent(response, ["queuing"], complain);
    checkRange(queuing, "handSize", [1, Number(queuing.queues)], under(complain, "queuing"));
  },
};
