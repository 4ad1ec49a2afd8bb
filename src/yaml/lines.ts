/** A text's lines, counted from 0, each found without going through those before it. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  indexAt(offset: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  startOf(index: number): number {
    return this.starts[index] ?? this.text.length + 1;
  }

  textOf(index: number): string {
    return this.text.slice(this.startOf(index), this.startOf(index + 1) - 1);
  }

  slice(first: number, end: number): string[] {
    return this.starts.slice(first, end).map((_start, offset) => this.textOf(first + offset));
  }
}
