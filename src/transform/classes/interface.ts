import { allInterfaces } from "../../analyze/classes/overrides.js";
import type { ClassInfo } from "../../analyze/model.js";
import {
  braced,
  call,
  id,
  line,
  lineComments,
  spaced,
  spreadTrivia,
  statement,
  type TsNode,
  value,
  withTrivia,
} from "../../emit/tree.js";
import type { Context } from "../context.js";
import { exportName } from "../names.js";
import { memberText } from "../type-text.js";
import { exposure, triviaWithMetadata } from "./class.js";

/** An interface, or an intrinsic class, which likewise only describes. */
export function lowerInterface(info: ClassInfo, cx: Context): TsNode[] {
  const declaration = info.declaration!;
  const name = exportName(info);
  const written = new Set<string>();
  const members = declaration.body.flatMap((source) => {
    const own =
      "key" in source && !source.static && !written.has(source.key.name)
        ? info.members.get(source.key.name)
        : undefined;
    if (own) written.add(own.name);
    return spreadTrivia(
      own && !own.overridden?.api ? [{ ...line(memberText(own, cx)), origin: source }] : [],
      triviaWithMetadata(source),
    );
  });
  const parents = [...(info.base ? [info.base] : []), ...info.interfaces].map((parent) =>
    parent.qualifiedName === "Array" ? "Array<any>" : cx.className(parent, false),
  );
  const heading = `export interface ${name}${parents.length > 0 ? ` extends ${parents.join(", ")}` : ""}`;
  const open = info.kind === "external" ? [line("[key: string]: any")] : [];
  const type = { ...braced([heading], [...open, ...members], declaration.trivia?.closing), origin: declaration.id };
  if (info.kind === "external")
    return info.heirs.length > 0 || info.usedAsValue ? [type, spaced(placeholderValue(info, cx))] : [type];
  if (!info.usedAsValue) return [type];
  const tested = allInterfaces(info).filter((parent) => parent.kind === "interface" && parent.usedAsValue);
  const defined = call(
    id(`${cx.runtime("defineInterface").name}<${name}>`),
    tested.map((parent) => cx.classValue(parent)),
  );
  const exposed = exposure(info, cx);
  return [type, spaced(line(`export const ${name}`, defined)), ...(exposed ? [statement(exposed)] : [])];
}

function placeholderValue(info: ClassInfo, cx: Context): TsNode {
  return line(`export const ${exportName(info)}: any`, cx.helper("missingClass", value(info.qualifiedName)));
}

/** The module of a class that was not found. */
export function lowerPlaceholder(info: ClassInfo, cx: Context): TsNode[] {
  const note = lineComments(`${info.qualifiedName} was not among the sources. Replace this module with a port of it.`);
  const type = braced([`export interface ${exportName(info)}`], [line("[key: string]: any")]);
  return [withTrivia(type, { leading: note }), spaced(placeholderValue(info, cx))];
}
