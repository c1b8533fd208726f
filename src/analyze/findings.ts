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
    for (const node of (unit.names as Node[]).concat(unit.accesses)) {
      const api = limitedApiUsedBy(node, world, typing);
      if (api?.unavailable) world.report(unavailableApi(node, api.name, api.unavailable));
      else if (api?.partial && !told.has(api.name))
        world.report(partialApi(node, told.add(api.name) && api.name, api.partial));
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

function limitedApiUsedBy(node: Node, { classes }: World, typing: Typing): (ApiSupport & { name: string }) | undefined {
  const member = node.type === "MemberExpression" && !isGuess(node) ? typing.memberOf(node) : undefined;
  const exported = runtimeNameOf(node);
  const api = member?.api ?? (exported ? classes.builtins.exportNamed(exported) : classOf(node)?.api);
  if (!api?.partial && !api?.unavailable) return undefined;
  const name = member ? `${member.owner.qualifiedName}.${member.name}` : (exported ?? classOf(node)!.qualifiedName);
  return { name, partial: api.partial, unavailable: api.unavailable };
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
