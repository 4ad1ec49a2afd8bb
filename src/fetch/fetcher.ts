import type { CheckOptions } from "../config/types.ts";
import type { Cache } from "../files/cache.ts";
import type { Tree } from "../files/tree.ts";
import { type Fetcher, type Fetchers, isRefusal, type Refusal } from "../sources/remote.ts";
import { keyOfFile, keyOfRepository, keysOfChart, withoutLogin } from "./addresses.ts";
import { Charts } from "./charts.ts";
import { type Downloads, withClient } from "./downloads.ts";
import { fetchRepository } from "./git.ts";
import { knownIn } from "./known.ts";

type Mode = NonNullable<CheckOptions["fetch"]>;

const MODES: Mode[] = ["none", "known", "all"];

/** What the options allow. The addresses that `trusted` uses as sources are the known ones. */
export function fetchersFor(options: CheckOptions, trusted: Tree, downloads: Downloads, cache: Cache): Fetchers {
  const { fetch = "none", remoteCharts = "none" } = options;
  const [isKnown, charts] = [knownIn(trusted, options, cache), new Charts(downloads, cache)];
  const fetcherOf = (mode: Mode, option: string): Fetcher | undefined => {
    const ifAllowed = <Result>(
      address: string,
      keys: string[],
      get: (isKnown: boolean) => Result,
    ): Result | Refusal => {
      const known = isKnown(keys);
      const reason = `${option} is known, and the base does not name ${withoutLogin(address)} as a source. Merge such a source first, or use all for a change that you trust.`;
      return known || mode === "all" ? get(known) : { kind: "withheld", reason };
    };
    const file = (url: string) => {
      const asked = { address: url, isKnown: false, login: "" };
      const files = withClient(downloads, asked, { kind: "file", url });
      if (!isRefusal(files)) return files.get("file") ?? new Uint8Array();
      const reason = `${withoutLogin(url)} wants credentials, and neither Kustomize nor fetch sends any for a file. Name it in a git repository.`;
      return files.kind === "withheld" ? { ...files, reason } : files;
    };
    if (mode === "none") return undefined;
    return {
      chart: (chart) => ifAllowed(chart.address, keysOfChart(chart), (known) => charts.fetch(chart, known)),
      file: (url) => ifAllowed(url, [keyOfFile(url)], () => file(url)),
      repository: (repository) =>
        ifAllowed(repository.url, [keyOfRepository(repository.url)], (known) =>
          fetchRepository(downloads, repository, known),
        ),
    };
  };
  const fetcher = fetcherOf(fetch, "fetch");
  const isWider = MODES.indexOf(remoteCharts) > MODES.indexOf(fetch);
  return { fetcher, releaseFetcher: isWider ? fetcherOf(remoteCharts, "remote-charts") : fetcher };
}
