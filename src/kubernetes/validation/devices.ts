// Dynamic resource allocation.
import { asObjects } from "../../model/json.ts";
import type { Check } from "./faults.ts";
import { checkAbsent, checkOneOf, checkPresent, eachIn, matching, withForms } from "./rules.ts";

const NODES = ["nodeName", "nodeSelector", "allNodes"];

export const DEVICE_CHECKS: Record<string, Check> = {
  "resource/v1.DeviceSelector": (selector, complain) => checkPresent(selector, ["cel"], complain),
  "resource/v1.DeviceClassSpec": withForms({ extendedResourceName: matching(/\//, "a name with a domain") }),
  "resource/v1.DeviceAttribute": withForms({ version: matching(/^\d+\.\d+\.\d+([-+]|$)/, "a semantic version") }),
  "resource/v1.ResourceSliceSpec": (spec, complain) => {
    checkOneOf(spec, [...NODES, "perDeviceNodeSelection"], complain);
    for (const key of ["allNodes", "perDeviceNodeSelection"])
      if (spec[key] === false) complain([key], "can only be true. Remove it.");
    if (asObjects(spec.devices).length > 0)
      checkAbsent(spec, ["sharedCounters"], "cannot stand beside devices", complain);
    if (!spec.perDeviceNodeSelection)
      eachIn(spec, "devices", complain, (device, complainOfIt) =>
        checkAbsent(device, NODES, "needs perDeviceNodeSelection: true", complainOfIt),
      );
  },
};
