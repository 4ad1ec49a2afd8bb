/** A chart in a Helm repository, or, if the address starts with `oci://`, in a registry. */
export interface RemoteChart {
  address: string;
  /** None if the address of a registry names the chart itself. */
  name?: string;
  /** A version or a range. For a registry, also a tag or a digest. */
  version?: string;
  /** The registry speaks plain HTTP. */
  insecure?: boolean;
}

export interface Archive {
  url: string;
  /** SHA-256, if the repository gives it. */
  digest?: string;
}

export type Question = { find: RemoteChart } | { download: Archive };

/** An archive's files are in base64, by their path in the chart. */
export type Answer = { archive: Archive } | { files: Record<string, string> } | { error: string };
