/** Tells the user of code that converts, but will not do in a browser what it did in Flash. */
import {
  bareParent,
  missingSymbol,
  partialApi,
  prototypeReplaced,
  unavailableApi,
  callerUnavailable,
} from "../diagnostics/conversion.js";
import type { Node } from "../parse/ast.js";
import type { ApiSupport } from "./api-table.js";
import { COMPONENTS } from "./classes/builtins.js";
import { classOf, isMemberNamed, isWritten, lastName, runtimeNameOf, stringValue } from "./syntax.js";
import { isGuess, type Typing } from "./types/typing.js";
import type { World } from "./world.js";

export function reportFindings(world: World, typing: Typing): void {
  for (const unit of world.units) {
    const told = new Set<string>();
    for (const node of unit.calls) checkLinkage(node, world);
    for (const node of [...unit.names, ...unit.accesses]) {
      const [name, support] = apiUsedBy(node, world, typing);
      if (support?.unavailable) world.report(unavailableApi(node, name, support.unavailable));
      else if (support?.partial && !told.has(name))
        world.report(partialApi(node, told.add(name) && name, support.partial));
      if (isMemberNamed(node, "prototype") && isWritten(node) && classOf(node.object))
        world.report(prototypeReplaced(node));
      if (
        unit.info?.prototypal &&
        isMemberNamed(node, "_parent") &&
        node.object.start === node.property.start &&
        runtimeNameOf(node.object)
      ) {
        world.report(bareParent(node));
      }
      if (isMemberNamed(node, "caller") && node.object.type === "Identifier" && node.object.ref?.kind === "arguments") {
        world.report(callerUnavailable(node));
      }
    }
  }
}

function apiUsedBy(node: Node, { classes }: World, typing: Typing): [string, ApiSupport | undefined] {
  if (node.type === "MemberExpression" && !isGuess(node)) {
    const member = typing.memberOf(node);
    return member?.api?.partial || member?.api?.unavailable
      ? [`${member.owner.qualifiedName}.${member.name}`, member.api]
      : ["", undefined];
  }
  const name = runtimeNameOf(node);
  return name ? [name, classes.builtins.exportNamed(name)] : [classOf(node)?.qualifiedName ?? "", classOf(node)?.api];
}

function checkLinkage(node: Node, { timelines, report, options }: World): void {
  if (
    node.type !== "CallExpression" ||
    !timelines.stage ||
    !/^(attachMovie|attachSound|loadBitmap)$/.test(lastName(node.callee) ?? "")
  )
    return;
  const linkage = stringValue(node.arguments[0]);
  if (!linkage || timelines.hasSymbol(linkage) || COMPONENTS.has(linkage) || linkage.startsWith("__Packages.")) return;
  const names = timelines.stage.flatMap(({ ref }) => (ref !== "root" && ref.name) || []);
  if (options.swfVersion > 6 || !names.some((name) => name.toLowerCase() === linkage.toLowerCase())) {
    report(missingSymbol(node.arguments[0], linkage, names));
  }
}
