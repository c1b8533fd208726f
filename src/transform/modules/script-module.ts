import type { Unit } from "../../analyze/model.js";
import { commentsOnly, exported, functionNode, spaced, type TsNode, withTrivia } from "../../emit/tree.js";
import type { Context } from "../context.js";
import { lowerFunction } from "../functions.js";
import { scriptFunctionNames } from "../names.js";
import { looseComments } from "../timelines/scripts.js";

export function lowerScriptModule(unit: Unit, cx: Context): TsNode[] {
  const names = scriptFunctionNames(unit);
  const functions = unit.entries.map(({ fn, handler }, index) =>
    spaced(
      withTrivia(exported(functionNode("FunctionDeclaration", lowerFunction(fn, cx), names[index])), handler?.trivia),
    ),
  );
  const { head, tail } = looseComments(unit);
  const ending = tail.length > 0 ? [commentsOnly({ leading: tail, blankLineBefore: true })] : [];
  return cx.finish([...functions, ...ending], head.length > 0 ? [commentsOnly({ leading: head })] : []);
}
