/** How sure it is that a value is neither `undefined` nor `null`. */
export const THERE = 0;
/** It comes from somewhere that the analysis cannot see: a caller outside, an array, an untyped object. */
export const UNKNOWN = 1;
/** Nothing shows that it is assigned, or placed on the stage, before it is read. */
export const EARLY = 2;
/** The code itself shows a way for it to be missing. */
export const MISSING = 3;
export type Level = typeof THERE | typeof UNKNOWN | typeof EARLY | typeof MISSING;

/**
 * A node in the graph of which values flow where. It starts as THERE and rises with its sources, so one walk over the
 * program settles every value, recursion included. Read `level` only after that walk.
 */
export class Presence {
  static readonly there: Presence = new Presence(THERE, true);
  static readonly unknown: Presence = new Presence(UNKNOWN, true);
  static readonly early: Presence = new Presence(EARLY, true);
  static readonly missing: Presence = new Presence(MISSING, true);

  private dependents?: Presence[];
  private threshold: Level = UNKNOWN;
  private ceiling: Level = MISSING;

  constructor(
    public level: Level = THERE,
    private readonly settled: boolean = false,
  ) {}

  /** Rises only for sources that are more than unknown. */
  static ofClearing(): Presence {
    const presence = new Presence();
    presence.threshold = EARLY;
    return presence;
  }

  static either(a: Presence, b: Presence): Presence {
    if (a === b || b === Presence.there || a.level === MISSING) return a;
    if (a === Presence.there || b.level === MISSING) return b;
    return new Presence().admit(a).admit(b);
  }

  /** This value once a test has ruled out one of `undefined` and `null`. */
  atMostUnknown(): Presence {
    const presence = new Presence();
    presence.ceiling = UNKNOWN;
    return presence.admit(this);
  }

  admit(source: Presence): this {
    if (this.settled || this.level === MISSING) return this;
    if (!source.settled && source.level !== MISSING) {
      // Most have one dependent, and pushing to an empty array reserves room for seventeen.
      if (source.dependents) source.dependents.push(this);
      else source.dependents = [this];
    }
    if (source.level > this.level) this.raise(source.level);
    return this;
  }

  /** Whether it rose. */
  private take(offered: Level): boolean {
    const reached = offered < this.threshold ? THERE : offered < this.ceiling ? offered : this.ceiling;
    if (reached <= this.level) return false;
    this.level = reached;
    return true;
  }

  private raise(level: Level): void {
    if (!this.take(level) || !this.dependents) return;
    // A loop, since a chain of dependents can be longer than the stack.
    const risen: Presence[] = [this];
    for (let source; (source = risen.pop());) {
      for (const dependent of source.dependents ?? []) if (dependent.take(source.level)) risen.push(dependent);
    }
  }
}
