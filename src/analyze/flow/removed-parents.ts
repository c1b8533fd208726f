/** A removed clip makes no children. */
import type { Expression, MemberExpression } from "../../parse/ast.js";
import { Origins } from "../origins.js";
import { isMemberNamed, memberName, runtimeNameOf } from "../syntax.js";
import type { Call, Typing } from "../types/typing.js";
import type { World } from "../world.js";
import { pathOf, type State } from "./state.js";

const MAKES_CHILD = /^(createEmptyMovieClip|createTextField|attachMovie|duplicateMovieClip)$/;

export class RemovedParents {
  private readonly origins: Origins;
  /** The variables whose clips some code removes, and the expressions that made those clips. */
  private removed?: Set<unknown>;

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
  ) {
    this.origins = new Origins(typing);
  }

  /** Whether the call's result is used, and is a child of a clip that the code shows a way to have been removed. */
  mayMakeNothing({ callee, parent }: Call, state: State): boolean {
    if (callee.type !== "MemberExpression" || !MAKES_CHILD.test(memberName(callee) ?? "")) return false;
    if (parent!.type === "ExpressionStatement" || runtimeNameOf(callee.object)) return false;
    if (this.world.options.exact) return true;
    if (state.facts.get(pathOf(callee.object)?.key ?? "")?.child) return false;
    return this.mayBeRemoved(callee.object);
  }

  /** Whether the code shows a way for the clip to be removed. */
  mayBeRemoved(clip: Expression): boolean {
    const removed = (this.removed ??= this.findRemoved());
    return removed.size > 0 && this.identify(clip).some((mark) => removed.has(mark));
  }

  /** The same for a child, whose name goes with it. A variable would go on holding the removed clip. */
  isRemovedByName(child: MemberExpression): boolean {
    const sources = [...(this.typing.slotOf(child)?.sources ?? [])];
    return !sources.some(({ parent }) => parent!.type === "AssignmentExpression") && this.mayBeRemoved(child);
  }

  private findRemoved(): Set<unknown> {
    const callees = this.world.units.flatMap(({ calls }) => calls.map(({ callee }) => callee));
    return new Set(
      callees.flatMap((callee) => (isMemberNamed(callee, "removeMovieClip") ? this.identify(callee.object) : [])),
    );
  }

  private identify(clip: Expression): unknown[] {
    return [this.typing.slotOf(clip) ?? clip, ...this.origins.of(clip)];
  }
}
