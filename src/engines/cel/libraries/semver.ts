import type SemVer from "semver/classes/semver.js";
import { semverPackage } from "../../../model/packages.ts";
import { fail, instance, type Library, Ordered, string, succeeds } from "../values.ts";

export class Version extends Ordered {
  constructor(readonly version: SemVer) {
    super();
  }

  compareTo(other: Version): number {
    return this.version.compare(other.version);
  }
}

/** Drops a leading v and leading zeros, and fills in a missing minor or patch. */
function normalise(text: string): string {
  const [major = "", minor = "0", ...rest] = text.replace(/^v/, "").split(".");
  return [major, minor, rest.join(".") || "0"].map((each) => each.replace(/^0+(?=\d)/, "")).join(".");
}

function parse(source: unknown, normalising: unknown = false): Version {
  const text = normalising ? normalise(string(source)) : string(source);
  // The library forgives a leading v and spaces; Kubernetes does not.
  return /^\d\S*$/.test(text) ? new Version(new (semverPackage())(text)) : fail(`Invalid Version: ${text}`);
}

export const SEMVER: Library = {
  semver: parse,
  isSemver: succeeds(parse),
  ".major": (value) => BigInt(instance(Version, value).version.major),
  ".minor": (value) => BigInt(instance(Version, value).version.minor),
  ".patch": (value) => BigInt(instance(Version, value).version.patch),
};
