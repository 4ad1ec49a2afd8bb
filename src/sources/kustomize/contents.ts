import type { Tree } from "../../files/tree.ts";
import { once } from "../../model/collections.ts";
import { ignoringFailure } from "../../model/problem.ts";
import type { Header } from "../query.ts";
import { onOwnLines } from "../remote.ts";
import { type Contents, loadOnce } from "../source.ts";
import { type BuildOptions, contentsAtHand } from "./build.ts";
import { withRemoteEntries } from "./fetched.ts";
import type { Kustomization } from "./kustomization.ts";

/** The objects of the first of the layers. Remote entries are fetched when they are first needed, if that is allowed. */
export function contentsOf(tree: Tree, layers: Kustomization[], options: BuildOptions): Contents {
  const local = contentsAtHand(tree, layers, options);
  const { fetcher, allowRemote } = options;
  const fetches =
    layers.some(({ remote }) => remote.length > 0) && layers.every(({ problems }) => problems.length === 0);
  if (!fetcher || allowRemote || !fetches) return local;
  const whole = once(() => {
    const fetched = withRemoteEntries(tree, layers, fetcher);
    return {
      ...contentsAtHand(fetched.tree, fetched.layers, { ...options, isRewritten: true }),
      mounts: fetched.mounts,
    };
  });
  const hasPlugins = layers.some(({ plugins }) => plugins.length > 0);
  const rest: Header = { file: layers[0]?.file ?? "", guess: "remote" };
  return {
    load: loadOnce(() => onOwnLines(whole().mounts, whole().load)),
    headers: (query) =>
      query.fetches
        ? (ignoringFailure(whole) ?? local).headers(query)
        : [...local.headers(query).filter(({ guess }) => hasPlugins || guess !== "missing"), rest],
    slice: (...args) => {
      const loaded = whole().slice?.(...args);
      return loaded && onOwnLines(whole().mounts, () => loaded);
    },
  };
}
