import type { Cache } from "../files/cache.ts";
import { unique } from "../model/collections.ts";
import type { Problem } from "../model/problem.ts";
import type { Resource } from "../model/resource.ts";
import type { Loaded } from "../sources/manifests.ts";
import { maskedIn, secretsOf, spellingsOf, withSecrets } from "../sources/secrets.ts";
import type { Applier, Context } from "./applier.ts";
import type { References } from "./references.ts";

/** One applier's lookups, and what they leave behind: the sources that could not be read, and the values of Secrets. */
export class Lookups {
  readonly context: Pick<Context, "find" | "findAll" | "secrets">;
  private readonly unread: Problem[] = [];
  private readonly found = new Set<Resource>();
  private secrets: string[];

  constructor(
    references: References,
    { resource }: Applier,
    private readonly cache: Cache,
  ) {
    this.secrets = unique((resource.secrets ?? []).flatMap(spellingsOf));
    if (this.secrets.length > 0) cache.keepObjectsOffDisk();
    this.context = {
      find: (reference, asker) => this.noted(references.find(reference, asker, this.unread)),
      findAll: (kind, word, asBuilt) => references.findAll(kind, word, this.unread, asBuilt),
      secrets: () => this.secrets,
    };
  }

  /** What the applier delivers, with what its lookups left behind. */
  notedOn({ resources, problems }: Loaded): Loaded {
    return {
      resources: resources.map((each) => withSecrets(each, this.secrets)),
      problems: [...problems.map((each) => maskedIn(each, ["message"], this.secrets)), ...this.unread],
    };
  }

  private noted(resource?: Resource): Resource | undefined {
    if (!resource || this.found.has(resource)) return resource;
    this.found.add(resource);
    this.secrets = unique([...this.secrets, ...secretsOf(resource)]);
    if (this.secrets.length > 0) this.cache.keepObjectsOffDisk();
    return resource;
  }
}
