import type { Unit } from "../../analyze/model.js";
import { commentsOnly, exported, functionNode, spaced, type TsNode, withTrivia } from "../../emit/tree.js";
import type { Context } from "../context.js";
import { lowerFunction } from "../functions.js";
import { scriptFunctionNames } from "../names.js";

export function lowerScriptModule(unit: Unit, cx: Context): TsNode[] {
  const names = scriptFunctionNames(unit);
  const functions = unit.entries.map(({ fn, handler }, index) =>
    spaced(
      withTrivia(exported(functionNode("FunctionDeclaration", lowerFunction(fn, cx), names[index])), handler?.trivia),
    ),
  );
  if (!unit.entries[0].handler) return cx.finish(functions);
  // A file of handlers has no function of its own to hold the comments between them.
  const { body, trivia } = unit.script!.program;
  const head = body.flatMap((node) =>
    node.type === "EventHandler" ? [] : [...(node.trivia?.leading ?? []), ...(node.trivia?.trailing ?? [])],
  );
  const tail = trivia?.closing ? [commentsOnly({ leading: trivia.closing, blankLineBefore: true })] : [];
  return cx.finish([...functions, ...tail], head.length > 0 ? [commentsOnly({ leading: head })] : []);
}
