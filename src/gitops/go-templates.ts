// Go's own text/template with Sprig, as opa/templates builds it.
import type { CheckOptions } from "../config/types.ts";
import type { Json, JsonObject } from "../model/json.ts";
import { shorten } from "../model/wording.ts";
import { GoCrashed, GoMemoryExceeded, GoModule, onBaselineTier } from "../wasm/go-module.ts";
import { finishesWithin } from "../wasm/watchdog.ts";

/** Its message is a clause that says why a template was not filled in. */
export class TemplateError extends Error {}

export interface TemplateRequest {
  /** Whose delimiters and functions it has: an ApplicationSet's or a ResourceSet's. */
  dialect: "argo" | "flux";
  template?: string;
  /** In place of `template`: an object whose YAML is the template. */
  object?: Json;
  options: string[];
  parameters: JsonObject;
  /** The parameters that the controller holds as maps of strings. Go reads a missing key of those as "". */
  textMaps?: string[][];
}

/** A stretch of the output, and the text of the action that wrote it. */
export interface Output {
  text: string;
  action?: string;
}

export type TemplateLimits = Pick<CheckOptions, "timeLimit" | "memoryLimit">;

const program = new GoModule("templates");
// Its own code and data take this much before it has done anything.
const BASELINE_MEGABYTES = 32;

/** A template that ran into a limit is not tried again for the next row. */
const stopped = new Map<string, TemplateError>();

export function runTemplate(request: TemplateRequest, { timeLimit, memoryLimit }: TemplateLimits): Output[] {
  const key = JSON.stringify([request.template ?? request.object, timeLimit, memoryLimit]);
  const earlier = stopped.get(key);
  if (earlier) throw earlier;
  let reply: { pieces: Output[]; fault?: string } | undefined;
  let reason = `it ran for longer than half the time limit of ${timeLimit} s`;
  try {
    onBaselineTier(() => {
      program.prepare();
      // Real templates take milliseconds, and one that runs away holds up the whole run.
      finishesWithin(timeLimit / 2, () => (reply = program.call(request, memoryLimit + BASELINE_MEGABYTES)));
    });
  } catch (error) {
    if (error instanceof RangeError) reason = "it calls itself too deeply";
    else if (error instanceof GoMemoryExceeded || error instanceof GoCrashed)
      reason = `it needed more memory than the limit of ${memoryLimit} MB`;
    else throw error;
  }
  if (!reply) {
    const error = new TemplateError(reason);
    stopped.set(key, error);
    throw error;
  }
  if (reply.fault === undefined) return reply.pieces;
  throw new TemplateError(`Go says: ${shorten(reply.fault.replace(/^template: :[\d:]+ (executing "" )?/, ""), 300)}`);
}
