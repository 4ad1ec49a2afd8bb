// A chart that nothing deploys is rendered with its default values. Where one is not set, a path has a blank.
import type { Applier } from "./applier.ts";

const BLANK = /%!s\(<nil>\)|(?<=[\w][-_.]|\w\/)(?=\/|-|\.ya?ml$)|^(?=-|\.ya?ml$)|(?<=\w[-_])$/;

/** What a path such as `values-.yaml` has before and after its blank, if such a chart wrote it. */
export function aroundBlank({ resource, parent }: Applier, written: string): [string, string] | undefined {
  const match = resource.template !== undefined && !parent ? BLANK.exec(written) : null;
  return match ? [written.slice(0, match.index), written.slice(match.index + match[0].length)] : undefined;
}
