import { once } from "../model/collections.ts";
import type { Loaded } from "../sources/manifests.ts";
import { type Delivery, loadOnce, type Source } from "../sources/source.ts";
import type { Part } from "./applier.ts";
import type { Lookups } from "./lookups.ts";

/** A part as a source whose objects say how they are delivered. `spec` is a digest of its applier's. */
export function sourceOf(part: Part, id: string, delivery: Delivery, spec: string, lookups: Lookups): Source {
  const { file, rendered, target, inputs, extras, isUnfetched, inValues, headers, slice, watched } = part;
  const marked = ({ resources, problems }: Loaded): Loaded =>
    lookups.notedOn({
      resources: resources.map((each) => ({ ...each, delivery: delivery.way, applying: delivery.applying })),
      problems,
    });
  return {
    ...{ file, id, rendered, target, inputs, extras, isUnfetched, inValues, headers },
    load: once(() => marked(loadOnce(part.load)())),
    slice:
      slice &&
      ((...args) => {
        const loaded = slice(...args);
        return loaded && marked(loaded);
      }),
    settings: (changed) => [spec, delivery.applying.account, part.settings?.(changed)],
    delivery: { ...delivery, watched },
  };
}
