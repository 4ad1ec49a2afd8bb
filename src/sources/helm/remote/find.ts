import { FAILSAFE_SCHEMA, load } from "js-yaml";
import semver from "semver";
import { valueAt } from "../../../model/field-path.ts";
import { asObjects, asText, asTexts, type Json } from "../../../model/json.ts";
import { get, getPage } from "./http.ts";
import type { Archive, RemoteChart } from "./protocol.ts";

/** The version itself if it is there, else the newest in the range. As in Helm, a pre-release counts only if the range has one. */
function choose(versions: string[], wanted = "*"): string {
  const range = wanted.replace(/,/g, " ").replace(/!=\s*\S+/g, "");
  const excluded = [...wanted.matchAll(/!=\s*v?([^\s,]+)/g)].map(([, version]) => version);
  const candidates = versions.filter((each) => !excluded.includes(each.replace(/^v/, "")));
  const chosen = versions.includes(wanted)
    ? wanted
    : semver.maxSatisfying(candidates, range, { loose: true, includePrerelease: /\d-\w/.test(range) });
  if (!chosen) throw new Error(`it has no version ${wanted}`);
  return chosen;
}

async function inRepository({ address, name = "", version }: RemoteChart): Promise<Archive> {
  const base = address.replace(/\/*$/, "/");
  const index = load((await get(`${base}index.yaml`)).toString(), { schema: FAILSAFE_SCHEMA, json: true }) as Json;
  const entries = asObjects(valueAt(index, ["entries", name]));
  if (entries.length === 0) throw new Error("the repository has no chart of that name");
  const chosen = choose(
    entries.flatMap((each) => asText(each.version) ?? []),
    version,
  );
  const { urls, digest } = entries.find((each) => each.version === chosen) ?? {};
  return { url: new URL(asTexts(urls)[0] ?? "", base).href, digest: /[\da-f]{64}$/.exec(asText(digest) ?? "")?.[0] };
}

async function tagsAt(url?: string): Promise<string[]> {
  if (!url) return [];
  const { body, next } = await getPage(url);
  return [...asTexts(valueAt(JSON.parse(body.toString()) as Json, ["tags"])), ...(await tagsAt(next))];
}

async function inRegistry({ address, name, version = "*", insecure }: RemoteChart): Promise<Archive> {
  const [host = "", ...steps] = address.slice("oci://".length).split("/").filter(Boolean);
  const scheme = insecure || /^(localhost|127\.0\.0\.1)(:|$)/.test(host) ? "http" : "https";
  const root = [
    `${scheme}://${host.replace(/^docker\.io$/, "registry-1.docker.io")}/v2`,
    ...steps,
    ...(name ? [name] : []),
  ].join("/");
  const isRange = !semver.valid(version) && semver.validRange(version.replace(/,|!=/g, " ")) !== null;
  // A tag cannot have a plus, so Helm writes an underscore.
  const chosen = isRange
    ? choose(
        (await tagsAt(`${root}/tags/list`)).map((tag) => tag.replace("_", "+")),
        version,
      )
    : version;
  const reference = chosen.replace("+", "_");
  if (!/^[\w:.-]+$/.test(reference)) throw new Error(`it has no version ${version}`);
  const manifest = JSON.parse(
    (await get(`${root}/manifests/${reference}`, "application/vnd.oci.image.manifest.v1+json")).toString(),
  ) as Json;
  const layer = asObjects(valueAt(manifest, ["layers"])).find(({ mediaType }) =>
    asText(mediaType)?.includes("tar+gzip"),
  );
  const digest = /^sha256:([\da-f]{64})$/.exec(asText(layer?.digest) ?? "")?.[1];
  if (!digest) throw new Error("that artifact is not a chart");
  return { url: `${root}/blobs/sha256:${digest}`, digest };
}

export const findArchive = (chart: RemoteChart): Promise<Archive> =>
  chart.address.startsWith("oci://") ? inRegistry(chart) : inRepository(chart);
