import { array, line, lineComments, spaced, type TsNode, value, withTrivia } from "../../emit/tree.js";
import type { Context } from "../context.js";

/** No class can have a name with a dash in it. */
export const CYCLES_MODULE = "import-cycles";

export function lowerCycles(cx: Context): TsNode[] {
  const cycles = cx.analysis.loadOrder.cycles.map(({ name, classes }) =>
    spaced(
      line(`export const ${name}`, cx.helper("importCycle", array(classes.map((info) => value(info.qualifiedName))))),
    ),
  );
  const note =
    "Classes that import each other. Their static initialisers run in this order, once all of them have loaded.\nIf you break a cycle, take its classes out of the list.";
  withTrivia(cycles[0], { leading: lineComments(note) });
  return cx.finish(cycles);
}
