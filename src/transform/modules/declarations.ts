/** The modules that hold only types: the variables of each timeline that is no class, the members of objects, and what the program adds to built-ins. */
import { isHostClass } from "../../analyze/classes/builtins.js";
import { append } from "../../collections.js";
import type { ClassInfo, Member } from "../../analyze/model.js";
import { RELEASED_TYPES_MODULE } from "../../analyze/timelines/forms.js";
import { RUNTIME } from "../../emit/imports.js";
import { braced, line, spaced, type TsNode } from "../../emit/tree.js";
import { byName } from "../classes/class.js";
import type { Context } from "../context.js";
import { memberText, typeText } from "../type-text.js";

export const EXTENSIONS_MODULE = "built-in-extensions";

function lines(members: Iterable<Member>, cx: Context): TsNode[] {
  return [...members].sort(byName).map((member) => line(memberText(member, cx)));
}

function augmentation(heading: string, interfaces: TsNode[]): TsNode[] {
  return interfaces.length > 0 ? [spaced(braced([heading], interfaces.map(spaced)))] : [];
}

/** An augmentation counts as one only inside a module. */
function asModule(body: TsNode[], cx: Context): TsNode[] {
  const module = cx.finish(body);
  return module.length > body.length ? module : [...module, spaced(line("export {}"))];
}

export const isInterface = ({ isClass, members }: ClassInfo): boolean => !isClass && members.size > 0;

export function lowerTimelines(cx: Context): TsNode[] {
  const { root, globals, ofSymbols, ofClips, typesModule } = cx.analysis.timelines;
  const merged = [root, globals]
    .filter(isInterface)
    .map((info) => braced([`interface ${info.name}`], lines(info.members.values(), cx)));
  const own = ofClips
    .filter(isInterface)
    .map((info) =>
      spaced(
        braced(
          [`export interface ${info.name} extends ${cx.className(info.base!, false)}`],
          lines(info.members.values(), cx),
        ),
      ),
    );
  // Code written for version 0.1 imports every timeline from here, under the name that it had then.
  const aliases = ofSymbols
    .filter((info) => typesModule === RELEASED_TYPES_MODULE && !isInterface(info))
    .map((info) => spaced(line(`export type ${info.qualifiedName} = ${typeText(info.instanceType, cx)}`)));
  return asModule([...augmentation(`declare module "${RUNTIME}"`, merged), ...own, ...aliases], cx);
}

/** A member that the literal lacks is optional, since code adds it later. */
export function lowerShapes(cx: Context): TsNode[] {
  return cx.finish(
    cx.analysis.namedShapes.map((shapes) => {
      const members = [...shapes[0].members.values()].map(({ name, slot }) => {
        const isGiven = shapes.every((shape) => shape.members.get(name)!.initialised);
        return line(`${name}${isGiven ? "" : "?"}: ${typeText(slot.type, cx)}`);
      });
      return spaced(braced([`export interface ${shapes[0].name}`], members));
    }),
  );
}

export function lowerExtensions(cx: Context): TsNode[] {
  const host = new Map<string, Member[]>();
  const runtime = new Map<string, Member[]>();
  for (const member of cx.analysis.extensions)
    append(isHostClass(member.owner) ? host : runtime, interfaceName(member.owner, member.isStatic), member);
  const interfaces = (groups: Map<string, Member[]>): TsNode[] =>
    [...groups].map(([name, members]) => braced([`interface ${name}`], lines(members, cx)));
  return asModule(
    [
      ...augmentation(`declare module "${RUNTIME}"`, interfaces(runtime)),
      ...augmentation("declare global", interfaces(host)),
    ],
    cx,
  );
}

function interfaceName(info: ClassInfo, isStatic: boolean): string {
  if (!isHostClass(info)) return isStatic ? info.api!.type! : info.name;
  if (isStatic) return info.name === "Math" ? "Math" : `${info.name}Constructor`;
  return info.name === "Array" ? "Array<T>" : info.name;
}
