import { type ConstraintRef, constraintId } from "./report.ts";

/** Milliseconds, by stage and by constraint. */
export interface Timings {
  stages: Record<string, number>;
  constraints: Record<string, number>;
}

export class Stopwatch {
  readonly timings: Timings = { stages: {}, constraints: {} };
  /** Off unless someone asks, since it adds a twentieth to each evaluation. */
  timesConstraints = false;
  private insideStages = 0;

  /** Stages start each other lazily, so each counts only its own time. */
  stage<Result>(name: string, work: () => Result): Result {
    const [start, insideBefore] = [performance.now(), this.insideStages];
    try {
      return work();
    } finally {
      const elapsed = performance.now() - start;
      this.count("stages", name, elapsed - (this.insideStages - insideBefore));
      this.insideStages = insideBefore + elapsed;
    }
  }

  async waiting(name: string, work: Promise<void>): Promise<void> {
    const start = performance.now();
    await work;
    this.count("stages", name, performance.now() - start);
  }

  constraint<Result>(constraint: ConstraintRef, work: () => Result): Result {
    if (!this.timesConstraints) return work();
    const start = performance.now();
    const result = work();
    this.count("constraints", constraintId(constraint), performance.now() - start);
    return result;
  }

  add(other: Timings): void {
    for (const table of ["stages", "constraints"] as const) {
      for (const [name, milliseconds] of Object.entries(other[table])) this.count(table, name, milliseconds);
    }
  }

  private count(table: keyof Timings, name: string, milliseconds: number): void {
    this.timings[table][name] = (this.timings[table][name] ?? 0) + milliseconds;
  }
}
