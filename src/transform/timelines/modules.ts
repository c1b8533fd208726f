/** The class of a timeline, and the module of the scripts that are too small for one. */
import type { ClassInfo, Member } from "../../analyze/model.js";
import { ROOT_TYPE } from "../../analyze/timelines.js";
import { RUNTIME } from "../../emit/imports.js";
import {
  braced,
  commentsOnly,
  exported,
  functionNode,
  lineComments,
  method,
  spaced,
  type TsNode,
  withTrivia,
} from "../../emit/tree.js";
import { byName } from "../classes/class.js";
import { declareField } from "../classes/fields.js";
import type { Context } from "../context.js";
import { exportName } from "../names.js";
import type { ScriptsModule, WrittenScript } from "./plan.js";
import { looseComments, lowerFunctionMethod, lowerScriptMethod, lowerSharedFunction } from "./scripts.js";

export function lowerScriptsModule({ timeline, scripts }: ScriptsModule, cx: Context): TsNode[] {
  if (timeline) return cx.finish(lowerTimelineClass(timeline, scripts, cx));
  return cx.finish(
    scripts.flatMap((script) =>
      commented(script, (name) =>
        exported(functionNode("FunctionDeclaration", lowerSharedFunction(script.copies[0].fn, cx), name)),
      ),
    ),
  );
}

function lowerTimelineClass(timeline: ClassInfo, scripts: WrittenScript[], cx: Context): TsNode[] {
  const name = exportName(timeline);
  const methods = new Set(scripts.flatMap((script) => script.methods.map((fn) => fn.name)));
  const fields = [...timeline.members.values()].filter((member) => !methods.has(member.name)).sort(byName);
  const declare = (members: Member[]): TsNode[] => members.flatMap((field) => declareField(field, cx));
  const isParent = (member: Member): boolean => member.name === "_parent";
  const sections = [
    declare(fields.filter(isParent).concat(fields.filter((member) => member.placed))),
    declare(fields.filter((member) => !member.placed && !isParent(member))),
    scripts.flatMap((script) => lowerScript(script, cx)),
  ];
  const body = sections.flatMap(([first, ...rest]) => (first ? [spaced(first), ...rest] : []));
  const lowered = braced([`export class ${name} extends `, cx.classValue(timeline.base!)], body);
  if (timeline !== cx.analysis.timelines.root) return [lowered];
  const rootType = braced([`interface ${ROOT_TYPE} extends ${name}`], []);
  return [lowered, spaced(braced([`declare module "${RUNTIME}"`], [rootType]))];
}

function lowerScript(script: WrittenScript, cx: Context): TsNode[] {
  const own = commented(script, (name) => method("", name, lowerScriptMethod(script.copies[0].fn, cx)));
  const frames = script.copies.flatMap(({ fn }) => {
    const { role } = fn.unit!.script!;
    return role.kind === "frame" ? role.frame : [];
  });
  if (own[0] && frames.length > 1) withTrivia(own[0], { leading: lineComments(`Frames ${frames.join(", ")}.`) });
  const methods = script.methods.map((fn) =>
    spaced(withTrivia({ ...method("", fn.name, lowerFunctionMethod(fn, cx)), origin: fn.node }, fn.node!.trivia)),
  );
  return [...own, ...methods];
}

/** The script's declaration, with the comments that stand around it in its file. */
function commented({ name, copies: [entry] }: WrittenScript, declare: (name: string) => TsNode): TsNode[] {
  if (name === undefined) return [];
  const { entries } = entry.fn.unit!;
  const { head, tail } = looseComments(entry.fn.unit!);
  const declared = withTrivia({ ...declare(name), origin: entry.handler ?? entry.fn.node }, entry.handler?.trivia);
  if (entry === entries[0]) withTrivia(declared, { leading: head });
  const hasTail = entry === entries.at(-1) && tail.length > 0;
  return [spaced(declared), ...(hasTail ? [spaced(commentsOnly({ leading: tail }))] : [])];
}
