// Helm fetches charts: it knows indexes, registries, ranges, logins and proxies.
import { type Files, filesIn, isGzip } from "../files/archives.ts";
import type { Cache } from "../files/cache.ts";
import { digestOf, rememberedSha256 } from "../model/digest.ts";
import { asText, type JsonObject } from "../model/json.ts";
import { re2Package } from "../model/packages.ts";
import { filesOfChart, textOf } from "../sources/helm/archive.ts";
import { isAlias } from "../sources/helm/dependencies.ts";
import { isRefusal, type Refusal, type RemoteChart } from "../sources/remote.ts";
import { artifactOf, isLoopback, isRegistry, tidied } from "./addresses.ts";
import { type Asked, download, type Downloads, failedAt, TOO_LARGE, VENDOR, withClient } from "./downloads.ts";
import { addedRepositories, registryLogins } from "./environment.ts";

const NAME = /^\w[\w.-]*(\/\w[\w.-]*)*$/;
const DIGEST = /^sha256:[\da-f]{64}$/;
/** Helm takes any other tag, such as `latest`, for a range. */
const VERSION_OR_RANGE = /^(v?\d+|[xX*])(\.(\d+|[xX*])){0,2}([-+][\dA-Za-z.+-]+)?$|[\s<>=~^|,]/;

const HOME = ["--repository-config={}/repositories.yaml", "--repository-cache={}/indexes"];
const INDEX = "indexes/source-index.yaml";

export class Charts {
  constructor(
    private readonly downloads: Downloads,
    private readonly cache: Cache,
  ) {}

  /** The chart's archive. Credentials are used only if it `isKnown`. */
  fetch(written: RemoteChart, isKnown: boolean): Uint8Array | Refusal {
    const added = isKnown && !isRegistry(written.address) ? addedAs(written.address) : undefined;
    const chart = { ...written, address: asText(added?.url) ?? written.address };
    const { address, name, version, isPrivate } = chart;
    if (isAlias(address))
      return {
        kind: "withheld",
        reason: `fetch does not know ${address}. Run helm repo add first, or write the address.`,
      };
    if (!/^(https?|oci):\/\/[^\s/]/.test(address) || /\$\{|\{\{/.test(`${address} ${name} ${version}`))
      return {
        kind: "withheld",
        reason: "fetch needs an HTTP or OCI address and a version that the repository spells out.",
      };
    if (
      !NAME.test(name ?? "chart") ||
      (isRegistry(address) && !NAME.test(artifactOf(chart).replace(/^oci:\/\/[^/]*\//, "")))
    )
      return failedAt(address, "cannot have a chart of that name", "Correct the name.");
    const command = isRegistry(address) ? "helm registry login" : "helm repo add";
    const asked = { address, isKnown, isPrivate, login: `Run ${command} first, so that fetch can use them.` };
    const files = isRegistry(address) ? this.fromRegistry(chart, asked) : this.fromRepository(chart, asked, added);
    if (isRefusal(files)) return files;
    const archive = [...files.values()].find(isGzip) ?? new Uint8Array();
    const contents = filesIn(archive);
    if (contents === "too large") return failedAt(address, TOO_LARGE, VENDOR);
    if (contents === "outside")
      return failedAt(address, "sent an archive with a file outside its folder", "Tell its maker.");
    return filesOfChart(archive).has("Chart.yaml") ? archive : failedAt(address, "sent something that is no chart");
  }

  private fromRepository(chart: RemoteChart, asked: Asked, added?: JsonObject): Files | Refusal {
    const entry = { ...added, name: "source", url: chart.address };
    const fetched = download(this.downloads, { ...asked, address: tidied(asked.address) }, "index", () => ({
      commands: [["helm", "repo", "update", "--repository-config={}/repositories.yaml", "--repository-cache={}/out"]],
      files: homeWith(entry),
    }));
    if (isRefusal(fetched)) return fetched;
    const index = fetched.get("source-index.yaml") ?? new Uint8Array();
    // As long as the index is the same, so is the archive. What needed credentials is not kept.
    const key = `chart-${digestOf(chart, rememberedSha256(index))}`;
    const isKept = !added && !/oci:\/\//.test(textOf(index));
    const kept = isKept ? this.cache.get(key) : undefined;
    if (kept) return new Map([["kept", kept]]);
    const files = this.pull(chart, { ...asked, isPrivate: false }, `source/${chart.name}`, homeWith(entry, index));
    if (isKept && !isRefusal(files)) for (const archive of files.values()) this.cache.put(key, archive);
    return files;
  }

  private fromRegistry(chart: RemoteChart, asked: Asked): Files | Refusal {
    const [artifact, { version = "*", tagFilter, insecure }] = [artifactOf(chart), chart];
    if (tagFilter !== undefined) return this.amongTags(chart, asked, tagFilter);
    if (DIGEST.test(version)) return this.pull({ ...chart, version: undefined }, asked, `${artifact}@${version}`);
    if (VERSION_OR_RANGE.test(version)) return this.pull(chart, asked, artifact);
    return withClient(this.downloads, asked, { kind: "artifact", artifact, reference: version, insecure });
  }

  /** Flux filters the tags, and takes more of them for versions than Helm does. Helm then chooses, from an index of those. */
  private amongTags(chart: RemoteChart, asked: Asked, filter: string): Files | Refusal {
    const artifact = artifactOf(chart);
    const listed = withClient(this.downloads, asked, { kind: "tags", artifact, insecure: chart.insecure });
    if (isRefusal(listed)) return listed;
    const fits = matcherOf(filter);
    if (!fits) return failedAt(artifact, "has a semverFilter that is no regular expression", "Correct it.");
    const entries = textOf(listed.get("tags") ?? new Uint8Array())
      .split("\n")
      .filter((tag) => /^v?\d+\.\d+\.\d+([-_][\w.-]+)?$/.test(tag) && fits(tag))
      // A tag cannot have a plus, so Helm writes an underscore.
      .map((tag) => tag.replaceAll("_", "+"))
      .map((version) => ({ apiVersion: "v2", name: "chart", version, urls: [`${artifact}:${version}`] }));
    if (entries.length === 0) return failedAt(artifact, `has no version ${chart.version}`);
    const index = Buffer.from(JSON.stringify({ apiVersion: "v1", entries: { chart: entries } }));
    return this.pull(chart, asked, "source/chart", homeWith({ name: "source", url: "https://unused.invalid" }, index));
  }

  private pull(chart: RemoteChart, asked: Asked, reference: string, files: Files = new Map()): Files | Refusal {
    const { address, name, version, insecure, tagFilter } = chart;
    const flags = [
      ...(version ? [`--version=${version}`] : []),
      ...(isLoopback(address) || (insecure && isRegistry(address)) ? ["--plain-http"] : []),
    ];
    return download(this.downloads, { ...asked, names: [name, version] }, [reference, flags, tagFilter], () => ({
      commands: [["helm", "pull", ...HOME, ...flags, "--destination={}/out", "--", reference]],
      files: new Map([...files, ...(asked.isKnown ? registryLogins() : [])]),
    }));
  }
}

/** The user's own entry for a repository, which may have credentials. */
const addedAs = (address: string): JsonObject | undefined =>
  addedRepositories().find(({ name, url }) =>
    isAlias(address) ? name === address.replace(/^(@|alias:)/, "") : tidied(asText(url) ?? "") === tidied(address),
  );

const homeWith = (repository: JsonObject, index?: Uint8Array): Files =>
  new Map([
    ["repositories.yaml", Buffer.from(JSON.stringify({ repositories: [repository] }))],
    ...(index ? [[INDEX, index] as const] : []),
  ]);

function matcherOf(expression: string): ((text: string) => boolean) | undefined {
  try {
    const pattern = re2Package().RE2JS.compile(expression);
    return (text) => pattern.matcher(text).find();
  } catch {
    return undefined;
  }
}
