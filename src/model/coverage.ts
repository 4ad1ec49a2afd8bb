/** From the state that says most to the one that says least. Where a file has two, the earlier counts. */
export const STATES = ["unchecked", "checked", "policy", "input", "left-out", "not-kubernetes"] as const;

/** What became of a file. */
export interface Coverage {
  file: string;
  state: (typeof STATES)[number];
  /** For `checked`: its objects, and the constraints that applied to any of them. */
  objects?: number;
  constraints?: number;
  /** For `input`: the kustomizations, charts or appliers that read it. */
  renders?: string[];
  /** For `left-out`: the option that did so, or `Suite` for a fixture. */
  option?: string;
  /** For `unchecked`. A problem says the same. */
  reason?: string;
}
