/** Words with their counts, in no order. */
export class Bag {
  private readonly counts = new Map<string, number>();
  size = 0;

  constructor(words: readonly string[]) {
    for (const word of words) this.counts.set(word, (this.counts.get(word) ?? 0) + 1);
    this.size = words.length;
  }

  /** Of each word and the next, which tells something of their order. */
  static ofPairs(words: readonly string[]): Bag {
    return new Bag(words.map((word, i) => `${word} ${words[i + 1]}`));
  }

  holds(other: Bag): boolean {
    if (other.size > this.size) return false;
    for (const [word, count] of other.counts) if ((this.counts.get(word) ?? 0) < count) return false;
    return true;
  }

  remove(other: Bag): void {
    for (const [word, count] of other.counts) this.counts.set(word, this.counts.get(word)! - count);
    this.size -= other.size;
  }

  /** From 0 to 1. */
  likeness(other: Bag): number {
    if (other.counts.size < this.counts.size) return other.likeness(this);
    let shared = 0;
    for (const [word, count] of this.counts) shared += Math.min(count, other.counts.get(word) ?? 0);
    return shared / Math.max(this.size, other.size, 1);
  }
}
