/** Keeps the facts of a long function few, since every branch, write and call goes over all of them. */
import type { Variable } from "../model.js";
import { Presence } from "../presence.js";
import type { Flow } from "./context.js";
import { pathOfVariable } from "./state.js";

/** How many facts one list of statements may add. */
const MOST_FACTS = 200;

/**
 * Drops the oldest facts as a list of statements is walked. For the rest of the list, a variable among them holds what
 * it held then or anything that is ever assigned to it, which no later statement can make untrue.
 */
export class Retirement {
  private readonly inherited: number;
  private readonly variables: Variable[] = [];

  constructor(private readonly flow: Flow) {
    this.inherited = flow.state.facts.size;
  }

  makeRoom(): void {
    const { state, retired } = this.flow;
    if (state.facts.size <= this.inherited + MOST_FACTS) return;
    for (const { path, presence } of state.facts.values()) {
      if (state.facts.size <= this.inherited + MOST_FACTS / 2) break;
      state.facts.delete(path.key);
      const [variable] = path.variables;
      if (path.key !== variable?.key || retired.has(variable)) continue;
      retired.set(variable, Presence.either(presence, variable.presence));
      this.variables.push(variable);
    }
  }

  /** Code after the list may be reached without it, so what was kept aside becomes a fact of this way again. */
  end(): void {
    const { state, retired } = this.flow;
    for (const variable of this.variables) {
      const presence = retired.get(variable)!;
      if (!state.facts.has(variable.key))
        state.set({ path: pathOfVariable(variable), presence, fallback: Presence.missing });
      retired.delete(variable);
    }
  }
}
