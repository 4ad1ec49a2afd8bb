// Policies in an OCI artifact, as oras (for gator), conftest push and flux push artifact make them.
import { type Files, filesIn, isGzip, pathInside } from "../files/archives.ts";
import { sum } from "../model/collections.ts";
import { FETCH_BYTES } from "../model/limits.ts";
import { failure } from "../model/problem.ts";
import { textOf } from "../sources/helm/archive.ts";
import { isRefusal } from "../sources/remote.ts";
import { withoutLogin } from "./addresses.ts";
import type { Listing } from "./client/task.ts";
import { type Downloads, TOO_LARGE, withClient } from "./downloads.ts";

export interface PolicyArtifact {
  /** Where its files stand. Like a second checkout, that is outside the folder that is checked. */
  folder: string;
  files: Files;
  /** Its address, with its digest. */
  pinned: string;
}

const ADDRESS = /^oci:\/\/([\w.:[\]-]+(?:\/\w[\w.-]*)+)(?::(\w[\w.-]*))?(?:@(sha256:[\da-f]{64}))?$/;

/** Only the workflow can name one, so it is fetched with the workflow's credentials, whatever `fetch` says. */
export function fetchPolicies(address: string, downloads: Downloads): PolicyArtifact {
  const refuse = (reason: string) =>
    failure(`The policies at ${withoutLogin(address)} could not be fetched, so nothing was checked. ${reason}`);
  const [, name, tag = "latest", digest] = ADDRESS.exec(address) ?? [];
  if (!name) throw refuse("Write oci://HOST/NAME:TAG or oci://HOST/NAME@sha256:DIGEST.");
  const artifact = `oci://${name}`;
  const asked = { address: artifact, isKnown: true, login: "Run docker login or helm registry login first." };
  const blobs = withClient(downloads, asked, { kind: "artifact", artifact, reference: digest ?? tag });
  if (isRefusal(blobs)) throw refuse(blobs.reason);
  const listing = JSON.parse(textOf(blobs.get("listing") ?? new Uint8Array())) as Listing;
  const files: Files = new Map();
  for (const [index, title] of listing.titles.entries()) {
    const bytes = blobs.get(String(index)) ?? new Uint8Array();
    const file = pathInside((title ?? "").replace(/^(\.\.\/)+/, ""));
    const layer = isGzip(bytes) ? filesIn(bytes) : file && new Map([[file, bytes]]);
    if (!(layer instanceof Map))
      throw refuse(
        layer === "too large"
          ? `It ${TOO_LARGE}. Split it.`
          : "One of its layers is neither a named file nor a gzipped folder. Push it with oras, conftest or flux.",
      );
    for (const [each, content] of layer) files.set(each, content);
    if (sum([...files.values()].map(({ length }) => length)) > FETCH_BYTES) throw refuse(`It ${TOO_LARGE}. Split it.`);
  }
  const short = listing.digest.slice("sha256:".length).slice(0, 12);
  return {
    folder: `../oci/${name.replace(/[^\w./-]/g, "-")}@${short}`,
    files,
    pinned: `${artifact}@${listing.digest}`,
  };
}
