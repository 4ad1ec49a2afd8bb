import { loadCel } from "../../engines/cel/program.ts";
import { isShipped } from "../../engines/rego/compiler.ts";
import { unitOf } from "../../engines/rego/dialects.ts";
import type { CacheEntries } from "../../files/cache.ts";
import type { Template } from "../../policies/types.ts";
import { isDataFile, looksLikeManifest } from "../../sources/manifests.ts";
import type { Inputs } from "../inputs.ts";
import { type CompilerThread, startCompilerThread } from "./compiler-thread.ts";

/** A guess, before anything is parsed, at whether policies will have to run. */
function mayEvaluate({ tree, base }: Inputs): boolean {
  const isManifest = (file: string) => isDataFile(file) && looksLikeManifest(tree.skim(file));
  return !base || [...base.contents.keys()].some((file) => file.endsWith(".rego") || isManifest(file));
}

/**
 * Fills an empty cache from a thread of its own, while this one goes on reading. It only saves time: whatever it
 * leaves undone is compiled when it is first needed.
 */
export class Precompiler {
  private templates?: Template[];
  private compiled?: Promise<CacheEntries>;

  private constructor(
    private readonly inputs: Inputs,
    private readonly thread: CompilerThread,
  ) {}

  /** `started` is a thread that the caller has started already. */
  static startIfUseful(inputs: Inputs, started?: CompilerThread): Precompiler | undefined {
    const thread = started ?? (mayEvaluate(inputs) ? startCompilerThread(inputs.services.cache) : undefined);
    return thread && new Precompiler(inputs, thread);
  }

  /** Takes the templates of the first environment. The others tend to share them. */
  readonly take = (templates: Template[]): void => {
    if (this.templates) return;
    this.templates = templates;
    const units = templates.flatMap(({ code }) => (code.engine === "rego" ? unitOf(code) : []));
    if (units.every(isShipped)) return this.stop();
    this.thread.send(units);
    this.compiled = this.thread.answer;
  };

  async finish(): Promise<void> {
    const { options, services } = this.inputs;
    for (const { code, origin } of this.templates ?? [])
      if (code.engine === "cel") loadCel(code, origin, options, services.cache);
    for (const [key, content] of (await this.compiled?.catch(() => undefined)) ?? []) services.cache.put(key, content);
    this.stop();
  }

  stop(): void {
    this.thread.stop();
  }
}
