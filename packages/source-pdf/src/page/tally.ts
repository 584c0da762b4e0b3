/** 0 for no values. */
export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? 0;
}

export class Tally<Key> extends Map<Key, number> {
  add(key: Key, count = 1): void {
    this.set(key, this.count(key) + count);
  }

  count(key: Key): number {
    return this.get(key) ?? 0;
  }

  total(): number {
    return [...this.values()].reduce((sum, count) => sum + count, 0);
  }

  /** Of equals, the first to be added. */
  commonest(): Key | undefined {
    let best: Key | undefined;
    for (const [key, count] of this) if (best === undefined || count > this.count(best)) best = key;
    return best;
  }
}

export function shareOf<Value>(values: readonly Value[], test: (value: Value, at: number) => unknown): number {
  return values.length === 0 ? 0 : values.filter(test).length / values.length;
}
