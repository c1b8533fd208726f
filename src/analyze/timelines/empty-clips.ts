/** Each `createEmptyMovieClip` makes clips of a type of its own, which has the variables that code hangs on them. */
import { freeName, getOrCreate, pascalCase } from "../../collections.js";
import type { Node } from "../../parse/ast.js";
import { ClassInfo, type Unit } from "../model.js";
import { joinedParts } from "../run-time-names.js";
import { isMemberNamed, lastName, stringValue, variableOf } from "../syntax.js";
import type { World } from "../world.js";
import { RELEASED_TYPES_MODULE } from "./forms.js";
import { commonStem, typeNamesInUse } from "./names.js";

export function declareEmptyClips(units: Unit[], world: World): void {
  const { timelines } = world;
  // A port of version 0.1 has modules that take these for plain clips.
  if (timelines.typesModule === RELEASED_TYPES_MODULE) return;
  const isInUse = typeNamesInUse(world);
  const given = new Set([timelines.root, ...timelines.ofSymbols].map(({ name }) => name));
  const isTaken = (name: string): boolean => given.has(name) || isInUse(name);
  for (const unit of units) {
    const byStem = new Map<string, ClassInfo>();
    for (const node of unit.calls) {
      const [name] = isMemberNamed(node.callee, "createEmptyMovieClip") ? node.arguments : [];
      const stem =
        name &&
        (commonStem([stringValue(joinedParts(name)[0]) ?? ""]) ??
          stemFromPlace(node) ??
          /^\p{L}$/u.exec(stringValue(name) ?? "")?.[0]);
      if (!stem || !/^\p{L}/u.test(stem)) continue;
      const declare = (): ClassInfo => {
        const own = `${pascalCase(stem)}Clip`;
        const info = new ClassInfo(
          "timeline",
          freeName(isTaken(own) ? (unit.info ?? unit.timeline).name + own : own, isTaken),
        );
        info.extend(timelines.anyClip);
        given.add(info.name);
        return Object.assign(info, { module: timelines.typesModule, discovers: true });
      };
      timelines.emptyClips.set(node, getOrCreate(byStem, stem, declare));
    }
  }
}

/** Where the clip's own name says nothing: that of the member which keeps it, or of the function which makes it. */
function stemFromPlace({ parent, within }: Node): string | undefined {
  const kept = parent!.type === "AssignmentExpression" && !variableOf(parent!.left) && lastName(parent!.left);
  const maker = /^(method|function)$/.test(within!.kind) ? within!.name.replace(/^(add|create|make)(?=[A-Z])/, "") : "";
  return commonStem([kept || maker]);
}
