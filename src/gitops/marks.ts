// What a text has if it may hold an applier. These save reading and rendering all the rest.

const GROUPS = ["toolkit.fluxcd.io/v", "argoproj.io/v", "fluxcd.controlplane.io/v", ".gke.io/v"];

export const mayHaveAppliers = (text: string): boolean => GROUPS.some((group) => text.includes(group));

/** All appliers but HelmReleases. They give a repository its shape, so they are always followed. */
export const hasStructure = (text: string): boolean =>
  mayHaveAppliers(text) &&
  (/apiVersion\\?["']?: *\\?["']?kustomize\.toolkit\.fluxcd\.io\/v/.test(text) ||
    /\bkind\\?["']?: *\\?["']?(Application(Set)?|FluxInstance|RootSync|Repo(Sync)?)\b/.test(text));

export const hasRelease = (text: string): boolean =>
  /apiVersion\\?["']?: *\\?["']?helm\.toolkit\.fluxcd\.io\/v/.test(text);

/** A chart that may be this repository's must not be judged without its release, so that is always followed too. */
export const hasLocalRelease = (text: string): boolean =>
  hasRelease(text) && /\bkind["']?: *["']?(GitRepository|HelmChart|Bucket|ExternalArtifact)\b/.test(text);

/** The folders that a text seems to have applied, for telling roots from the rest before anything is followed. */
export const pathsIn = (text: string): string[] =>
  [...text.matchAll(/\b(?:path|dir)["']?: *["']?([^\s"',}]+)/g)].map(([, written = ""]) =>
    written.replace(/[^/]*[*{$].*$/, ""),
  );
