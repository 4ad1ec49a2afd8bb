import { randomFillSync } from "node:crypto";
import fs from "node:fs";
import { packageFile } from "../package-files.ts";

interface Exports {
  memory: WebAssembly.Memory;
  reserve(size: number): number;
  serve(): bigint;
  attachment(): bigint;
}

type Program = "compiler" | "builtins" | "templates";

export class GoMemoryExceeded extends Error {}

export class GoCrashed extends Error {}

const manifest = JSON.parse(fs.readFileSync(packageFile("dist/opa/manifest.json"), "utf8")) as Record<
  Program,
  { bytes: number; sha256: string }
>;

export const COMPILER_DIGEST = manifest.compiler.sha256;
const BAD_DESCRIPTOR = 8;

/**
 * One of the Go programs in opa/, whose start-up ran when it was built. It has a clock and random bytes, and no
 * files, network or environment.
 */
export class GoModule {
  private module?: WebAssembly.Module;
  private exports?: Exports;
  private maxBytes = Infinity;

  constructor(private readonly name: Program) {}

  /** Starts the program before its first call. */
  prepare(): void {
    this.exports ??= this.start();
  }

  call<Reply>(request: unknown, maxMegabytes: number): Reply {
    this.maxBytes = maxMegabytes * 2 ** 20;
    const exports = this.exports ?? this.start();
    // A call that is cut short leaves Go's runtime broken, so the instance is put back only afterwards.
    this.exports = undefined;
    const bytes = Buffer.from(JSON.stringify(request));
    const address = exports.reserve(bytes.length) >>> 0;
    new Uint8Array(exports.memory.buffer).set(bytes, address);
    const reply = shared(exports, exports.serve()).toString();
    this.exports = exports;
    return JSON.parse(reply) as Reply;
  }

  /** The bytes that came with the last reply. */
  attachment(): Buffer {
    return this.exports ? Buffer.from(shared(this.exports, this.exports.attachment())) : Buffer.alloc(0);
  }

  /** Lets go of the program's memory. The next call starts it again. */
  release(): void {
    this.exports = this.module = undefined;
  }

  private start(): Exports {
    if (!this.module) {
      const packed = fs.readFileSync(packageFile(`dist/opa/${this.name}.wasm.br`));
      const wasm = process
        .getBuiltinModule("node:zlib")
        .brotliDecompressSync(packed, { chunkSize: manifest[this.name].bytes + 1 });
      this.module = new WebAssembly.Module(wasm);
    }
    const unavailable = WebAssembly.Module.imports(this.module).map(
      ({ name }) => [name, () => BAD_DESCRIPTOR] as const,
    );
    const wasi = { ...Object.fromEntries(unavailable), ...this.systemCalls(() => new DataView(exports.memory.buffer)) };
    const exports = new WebAssembly.Instance(this.module, { wasi_snapshot_preview1: wasi })
      .exports as unknown as Exports;
    return exports;
  }

  private systemCalls(memory: () => DataView): WebAssembly.ModuleImports {
    return {
      random_get: (address: number, size: number) => {
        randomFillSync(new Uint8Array(memory().buffer, address >>> 0, size));
        return 0;
      },
      sched_yield: () => 0,
      // Go's collector reads the clock, so this is called as the heap grows.
      clock_time_get: (clock: number, _precision: bigint, address: number) => {
        if (memory().byteLength > this.maxBytes) throw new GoMemoryExceeded();
        memory().setBigUint64(
          address >>> 0,
          clock === 0 ? BigInt(Date.now()) * 1_000_000n : process.hrtime.bigint(),
          true,
        );
        return 0;
      },
      proc_exit: () => {
        throw new GoCrashed(`The ${this.name} module crashed`);
      },
    };
  }
}

const shared = ({ memory }: Exports, word: bigint) =>
  Buffer.from(memory.buffer, Number(BigInt.asUintN(32, word >> 32n)), Number(word & 0xffffffffn));

/** Go's functions are huge and run briefly, so optimising them takes V8 longer than it saves. */
export function onBaselineTier<Result>(work: () => Result): Result {
  const v8 = process.getBuiltinModule("node:v8");
  const set = (flags: string) => flags.split(" ").forEach((flag) => v8.setFlagsFromString(`--${flag}`));
  set("no-wasm-dynamic-tiering no-wasm-tier-up wasm-lazy-validation");
  try {
    return work();
  } finally {
    set("wasm-tier-up wasm-dynamic-tiering");
  }
}
