import { commentsOnly, construct, lineComments, throwing, type TsNode, value } from "../../emit/tree.js";
import type { UndecompiledCode } from "../../parse/ast.js";
import type { Context } from "../context.js";

/** Code that could not be converted stays as a comment, and says so when it is reached. */
export function lowerLostCode(
  { text, isInternal }: Pick<UndecompiledCode, "text" | "isInternal">,
  cx: Context,
): TsNode[] {
  const reason = isInternal ? "This code could not be converted." : "The decompiler could not recover this code.";
  const failure = throwing(construct(cx.runtime("Error"), [value(reason)]));
  return text ? [commentsOnly({ leading: lineComments(text) }), failure] : [failure];
}
