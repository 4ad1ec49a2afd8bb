/** Bounds on untrusted input, set well above real use. */
export const LIMITS = {
  fileMegabytes: 64,
  nestingDepth: 200,
  /** Values that aliases may add to one YAML document. */
  aliasValues: 200_000,
  renderSeconds: 120,
} as const;
