/** What gatelint hides in the last line of its comments. Later versions must go on reading this one. */
export interface Marker {
  /** The step's `id` input. */
  id: string;
  /** `open` and `closed` are for a review comment, `list` for the summary comment. */
  state: "open" | "closed" | "list";
  fingerprints: string[];
  /** Changes when the comment would read differently. */
  digest: string;
}

const MARKER = /\n<!-- gatelint:v1 id=([\w.-]+) state=(open|closed|list) fingerprint=(\w+) digest=(\w+) -->\s*$/;

export const withMarker = (body: string, { id, state, fingerprints, digest }: Marker): string =>
  `${body}\n\n<!-- gatelint:v1 id=${id} state=${state} fingerprint=${fingerprints.join("_")} digest=${digest} -->`;

export const withoutMarker = (body: string): string => body.replace(MARKER, "").trimEnd();

export function markerOf(body: string): Marker | undefined {
  const [, id, state, fingerprint = "", digest = ""] = MARKER.exec(body) ?? [];
  return id === undefined
    ? undefined
    : { id, state: state as Marker["state"], fingerprints: fingerprint.split("_"), digest };
}
