/** What gatelint's own client fetches. `artifact` starts with `oci://`, and `reference` is a tag or a digest. */
export type Task =
  | { kind: "file"; url: string }
  | { kind: "tags"; artifact: string; insecure?: boolean }
  | { kind: "artifact"; artifact: string; reference: string; insecure?: boolean };

/** The file `listing`, beside an artifact's layers, which are named 0, 1 and so on. */
export interface Listing {
  digest: string;
  /** The file name of each layer. */
  titles: (string | null)[];
}
