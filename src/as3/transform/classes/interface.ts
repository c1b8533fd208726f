import {
  braced,
  call,
  declaration,
  declarator,
  exported,
  id,
  keyText,
  line,
  spaced,
  type TsNode,
  value as literal,
} from "../../../emit/tree.js";
import { safeName } from "../../model/keys.js";
import type { Slot, Type } from "../../model/model.js";
import type { FunctionDeclaration } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { annotated } from "./class.js";

function signatureOf({ key, type, accessors, signature, declaration: node }: Slot, cx: Context): string {
  if (accessors) return `${accessors.set ? "" : "readonly "}${keyText(key)}: ${cx.typeText(type)}`;
  const params = (node as FunctionDeclaration).params.map(({ name, init, isRest }, index) =>
    isRest
      ? `...${safeName(name)}: any[]`
      : `${safeName(name)}${init ? "?" : ""}: ${cx.typeText(signature!.params[index])}`,
  );
  return `${keyText(key)}(${params.join(", ")}): ${cx.typeText(signature!.result)}`;
}

export function lowerInterface(type: Type, cx: Context): TsNode[] {
  const { body, inPackage, trivia } = type.declaration!;
  const members = body.flatMap((node) => {
    const slot = type.slots.find(
      ({ declaration, kind }) => declaration === node && (kind === "function" || kind === "accessor"),
    );
    return annotated(node, slot ? [line(signatureOf(slot, cx))] : [], cx);
  });
  const parents = type.interfaces.filter(({ isInterface }) => isInterface);
  const heritage = parents.length > 0 ? ` extends ${parents.map((one) => cx.typeText(one)).join(", ")}` : "";
  const asType = braced([`${inPackage ? "export " : ""}interface ${type.key}${heritage}`], members, trivia?.closing);
  if (!cx.plan.isValue(type)) return [asType];
  const define = id(`${cx.runtime("defineInterface").name}<${type.key}>`);
  const values = parents.filter((one) => cx.plan.isValue(one)).map((one) => cx.classValue(one));
  const asValue = declaration("const", [
    declarator(type.key, undefined, call(define, [literal(type.qualifiedName), ...values])),
  ]);
  return [asType, spaced(inPackage ? exported(asValue) : asValue)];
}
