import type { FunctionInfo } from "../../analyze/model.js";
import { conversionFailed } from "../../diagnostics/conversion.js";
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

/** The statements of a function, or where the converter fails on them, a diagnostic and a stand-in. */
export function lowerOrReport(fn: FunctionInfo, cx: Context, lower: () => TsNode[]): TsNode[] {
  try {
    return lower();
  } catch (error) {
    const { sourceFile, start, end } = fn.node!.body;
    cx.analysis.report(conversionFailed({ sourceFile, start, end: start }, String(error)));
    return lowerLostCode({ text: sourceFile.text.slice(start, end), isInternal: true }, cx);
  }
}
