/** Bounds on untrusted input, set well above real use. */
export const LIMITS = {
  fileMegabytes: 64,
  nestingDepth: 200,
  /** Values that aliases may add to one YAML document. */
  aliasValues: 200_000,
  renderSeconds: 120,
  /** What a run finds in the cache and leaves there. It adds its own entries to that. */
  cacheMegabytes: 512,
  /** For each thing that is fetched: as it comes, and unpacked. */
  fetchMegabytes: 64,
  fetchSeconds: 60,
  /** Appliers that apply appliers. */
  deliveryDepth: 20,
  /** Of one generator of an ApplicationSet. */
  applications: 10_000,
} as const;

export const FETCH_BYTES = LIMITS.fetchMegabytes * 2 ** 20;
