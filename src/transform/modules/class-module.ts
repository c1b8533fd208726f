import type { Unit } from "../../analyze/model.js";
import { commentsOnly, type TsNode, withTrivia } from "../../emit/tree.js";
import type { Comment } from "../../parse/ast.js";
import { lowerClass, triviaWithMetadata } from "../classes/class.js";
import { lowerInterface } from "../classes/interface.js";
import type { Context } from "../context.js";

export function lowerClassModule(unit: Unit, cx: Context): TsNode[] {
  const info = unit.info!;
  const { declaration, program } = unit.classUnit!;
  const body = info.kind === "class" ? lowerClass(info, cx) : lowerInterface(info, cx);
  // The classes of a cycle wait for each other, so none of the imports that tie them together may be dropped.
  if (cx.analysis.loadOrder.cycleOf(info)) {
    for (const other of unit.uses)
      if (cx.analysis.loadOrder.areEntangled(info, other)) cx.imports.require(other.module!);
  }

  const others = (program?.body ?? []).filter((node) => node.type !== "ClassDeclaration");
  const commentsOf = (isBefore: boolean): Comment[] =>
    others
      .filter((node) => node.start < declaration.start === isBefore)
      .flatMap(({ trivia }) => [...(trivia?.leading ?? []), ...(trivia?.trailing ?? [])]);
  const { leading = [], trailing } = triviaWithMetadata(declaration) ?? {};
  // With no imports in the source, a comment that a blank line sets apart from the class is the head of the file.
  const headLength =
    others.length === 0 && program ? leading.findLastIndex((comment) => comment.blankLineAfter) + 1 : 0;
  withTrivia(body[0], { leading: leading.slice(headLength), trailing });
  const standing = (comments: Comment[]): TsNode[] =>
    comments.length > 0 ? [commentsOnly({ leading: comments, blankLineBefore: true })] : [];
  return cx.finish(
    [...body, ...standing([...commentsOf(false), ...(program?.trivia?.closing ?? [])])],
    standing([...commentsOf(true), ...leading.slice(0, headLength)]),
  );
}
