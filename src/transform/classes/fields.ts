import type { ClassInfo, Member } from "../../analyze/model.js";
import { classOf, isMemberNamed, someOwn } from "../../analyze/syntax.js";
import { isForMtasc } from "../../analyze/world.js";
import { sharedInitialiser } from "../../diagnostics/conversion.js";
import {
  braced,
  call,
  id,
  keyText,
  line,
  member,
  object,
  property,
  spaced,
  statement,
  thisValue,
  type TsNode,
} from "../../emit/tree.js";
import type { Expression, FieldDefinition } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lower, lowerAs } from "../expressions/expression.js";
import { typeText } from "../type-text.js";

export function modifiers({ isProtected, isStatic }: Member): string {
  return (isProtected ? "protected " : "") + (isStatic ? "static " : "");
}

export const staticBlock = (statements: TsNode[]): TsNode => braced(["static"], statements);

/** A subclass turns the field into an accessor, which TypeScript allows only if an interface declares the field. */
export function isDeclaredApart(field: Member): boolean {
  return field.kind === "field" && !field.isStatic && field.overriders.some(({ kind }) => kind === "accessor");
}

/** A static that must exist from the start, or its parent's, or the `name` of every function, would show through. */
function hidesInherited({ isStatic, overridden, name }: Member): boolean {
  return isStatic && (overridden !== undefined || name === "name" || name === "length");
}

/** A field that leaves the instance alone until something assigns to it. */
export function declareField(field: Member, cx: Context): TsNode[] {
  // Every class has a `prototype`, which ActionScript 2 had to be told and TypeScript must not be.
  if (isDeclaredApart(field) || (field.isStatic && field.name === "prototype")) return [];
  const isAnyClip = field.slot.type === cx.analysis.timelines.anyClip.instanceType;
  if (field.name === "_parent" && isAnyClip && field.owner.base?.find("_parent")) return [];
  const name = keyText(field.name);
  if (field.overriders.some(({ fn }) => fn)) return [line(`${modifiers(field)}${name}?(...args: any[]): any`)];
  return [
    line(`${hidesInherited(field) ? "" : "declare "}${modifiers(field)}${name}: ${typeText(field.slot.type, cx)}`),
  ];
}

/** ActionScript 2 had no constants, so its authors wrote them in capitals. */
function isConstantField({ isStatic, name, written }: Member, cx: Context): boolean {
  return isStatic && /^[A-Z][A-Z\d_]*$/.test(name) && !written && !cx.analysis.usage.blindWrites.has(name);
}

/** Whether evaluating it may make or use an instance, which would need the shared values above it. */
function constructsOwnClass(value: Expression, info: ClassInfo, cx: Context): boolean {
  return someOwn(value, (node) => {
    if (node.type === "NewExpression" || node.type === "CallExpression")
      return cx.analysis.typing.calleeOf(node)?.unit !== undefined;
    return isMemberNamed(node, "prototype") && classOf(node.object) === info;
  });
}

/** Lowers the fields of one class in order, gathering what cannot be written as a plain initialiser. */
export class Fields {
  /** Initialisers that wait for the other classes of an import cycle. */
  readonly waiting: TsNode[] = [];
  private shared: TsNode[] = [];

  constructor(
    private readonly info: ClassInfo,
    private readonly cx: Context,
  ) {}

  lower(source: FieldDefinition): TsNode[] {
    const { info, cx } = this;
    const { firstValues, loadOrder, report } = cx.analysis;
    const { name } = source.key;
    const found = (source.static ? info.statics : info.members).get(name);
    const field = found?.field === source ? found : undefined;
    const declared = field ? declareField(field, cx) : [];
    const stored = info.unit!.fieldValues.get(source);
    if (!stored) return declared;
    const isPlain = field && !loadOrder.mustWait(source) && field.overriders.every(({ kind }) => kind === "field");
    if (isPlain && (source.static ? name !== "__proto__" : !firstValues.isShared(info, source))) {
      const before = constructsOwnClass(stored.right, info, cx) ? this.flush() : [];
      return [
        ...before,
        line(
          `${modifiers(field)}${isConstantField(field, cx) ? "readonly " : ""}${keyText(name)}: ${typeText(field.slot.type, cx)}`,
          lowerAs(stored.right, field.slot, cx),
        ),
      ];
    }
    if (source.static) {
      const assignment = statement(lower(stored, cx));
      if (!loadOrder.mustWait(source)) return [...declared, ...this.flush(), staticBlock([assignment])];
      this.waiting.push(assignment);
      return declared;
    }
    const type = cx.typeOf(stored.right);
    if (type.kind === "array" || type.kind === "instance") report(sharedInitialiser(source.key, name));
    const entry = property(name, lower(stored.right, cx));
    if (loadOrder.mustWait(source)) {
      this.waiting.push(this.share(cx.classValue(info), [entry]));
      return declared;
    }
    const before = constructsOwnClass(stored.right, info, cx) ? this.flush() : [];
    this.shared.push(entry);
    return [...before, ...declared];
  }

  /** Puts the shared values gathered so far on the prototype. */
  flush(): TsNode[] {
    const entries = this.shared;
    this.shared = [];
    return entries.length === 0 ? [] : [spaced(staticBlock([this.share(thisValue(), entries)]))];
  }

  private share(owner: TsNode, entries: TsNode[]): TsNode {
    const { info, cx } = this;
    // MTASC sets the fields after it has hidden the methods from `for..in`. Flash's compiler hides both.
    const isVisible = info.enumerated && isForMtasc(info.unit!, cx.analysis);
    return statement(
      isVisible
        ? call(member(id(cx.hostName("Object")), "assign"), [member(owner, "prototype"), object(entries)])
        : cx.helper("onPrototype", owner, object(entries)),
    );
  }
}
