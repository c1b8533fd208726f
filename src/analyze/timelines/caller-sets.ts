import { postOrder } from "../../graphs.js";
import type { FunctionInfo } from "../model.js";

export interface CallerSet {
  has(fn: FunctionInfo): boolean;
  /** Whether the test that `CallerSets` was given holds for one of them. */
  hasMarked: boolean;
}

const EMPTY: CallerSet = { has: () => false, hasMarked: false };

/**
 * Finds the functions that lead to any of some functions. In a large program most such questions have most of their
 * functions in common, so that part of the answer is found and kept once.
 */
export class CallerSets {
  private common?: { starts: FunctionInfo[]; callers: CallerSet };

  constructor(
    private readonly callersOf: (fn: FunctionInfo) => FunctionInfo[],
    private readonly isMarked: (fn: FunctionInfo) => boolean,
  ) {}

  /** The functions themselves are among them. */
  leadingTo(starts: Set<FunctionInfo>): CallerSet {
    const known = this.common?.starts ?? [];
    const shared = known.filter((fn) => starts.has(fn));
    if (starts.size > 2 * known.length) return this.keep([...starts]);
    if (2 * shared.length <= known.length) return this.extend(EMPTY, starts);
    return this.extend(shared.length < known.length ? this.keep(shared) : this.common!.callers, starts);
  }

  private keep(starts: FunctionInfo[]): CallerSet {
    this.common = { starts, callers: this.extend(EMPTY, starts) };
    return this.common.callers;
  }

  private extend(base: CallerSet, starts: Iterable<FunctionInfo>): CallerSet {
    const isNew = (fn: FunctionInfo): boolean => !base.has(fn);
    const added = postOrder([...starts].filter(isNew), (fn) => this.callersOf(fn).filter(isNew));
    const own = new Set(added);
    return { has: (fn) => own.has(fn) || base.has(fn), hasMarked: base.hasMarked || added.some(this.isMarked) };
  }
}
