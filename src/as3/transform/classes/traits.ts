import {
  array,
  arrow,
  object,
  property,
  statement,
  thisValue,
  type TsNode,
  value as literal,
} from "../../../emit/tree.js";
import { isUntyped } from "../../model/builtins.js";
import { namespaceAccess, type Slot, type Type } from "../../model/model.js";
import type { Context } from "../context.js";

const texts = (names: string[]): TsNode | false => names.length > 0 && array(names.map((name) => literal(name)));

/** The call that tells the runtime about a class, where the program can come to need that. */
export function registration(type: Type, cx: Context): TsNode[] {
  const { plan } = cx;
  const fields = type.slots.filter(({ kind }) => kind === "variable");
  // `for..in` must tell the fields of a dynamic object from what was added to it.
  const isListed = cx.program.classes.some((one) => one.isDynamic && one.is(type));
  const typesOf = (isStatic: boolean): TsNode | false => {
    const listed = fields.filter(
      (slot) => slot.isStatic === isStatic && (plan.isWrittenUntyped(slot) || (isListed && !isStatic)),
    );
    const typeOf = (slot: Slot): TsNode =>
      plan.isWrittenUntyped(slot) && !slot.type.isMissing && (cx.exact || !isUntyped(slot.type))
        ? cx.classValue(slot.type)
        : literal(null);
    return listed.length > 0 && arrow(object(listed.map((slot) => property(slot.key, typeOf(slot)))));
  };
  const interfaces = type.interfaces.filter((one) => plan.isValue(one));
  const isInspected =
    cx.exact || ["JSON", "describeType", "registerClassAlias"].some((name) => cx.facts.builtins.has(name));
  const tagged = [{ key: "", declaration: type.declaration }, ...type.slots].filter(
    ({ declaration }) => declaration!.tags.length > 0,
  );
  const inNamespaces = type.slots.filter(({ access }) => access.startsWith(namespaceAccess("")) && cx.exact);
  const renamed = inNamespaces.map(({ access, name, key }) =>
    property(`${access.slice(namespaceAccess("").length)}::${name}`, literal(key)),
  );
  const options = Object.entries({
    dynamic: type.isDynamic && literal(true),
    interfaces: interfaces.length > 0 && arrow(array(interfaces.map((one) => cx.classValue(one)))),
    fields: typesOf(false),
    statics: typesOf(true),
    constants: cx.exact && texts(fields.filter(({ isConst }) => isConst).map(({ key }) => key)),
    hidden:
      isInspected &&
      texts(
        type.slots
          .filter((slot) => slot.access !== "public" && (cx.exact || (slot.kind !== "function" && !slot.isStatic)))
          .map(({ key }) => key),
      ),
    tags:
      isInspected &&
      tagged.length > 0 &&
      object(tagged.map(({ key, declaration }) => property(key, texts(declaration!.tags) as TsNode))),
    qualified: renamed.length > 0 && object(renamed),
  }).flatMap(([name, content]) => (content ? [property(name, content)] : []));
  if (options.length === 0 && !plan.usesReflection) return [];
  const args = [thisValue(), literal(type.qualifiedName), ...(options.length > 0 ? [object(options)] : [])];
  return [statement(cx.helper("declareClass", ...args))];
}
