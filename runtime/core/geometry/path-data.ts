import type { PathData } from "../library/model.js";
import { CURVE, LINE, MOVE, type Outline } from "./drawing.js";

const verbsByCommand = { M: MOVE, L: LINE, Q: CURVE } as const;

export function parsePath(data: PathData): Outline {
  const outline: Outline = { verbs: [], points: [] };
  let start: number[] | undefined;
  for (const [, command, operands] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const numbers = (operands.match(/[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/gi) ?? []).map(Number);
    if (command.toUpperCase() === "Z" && start) {
      const [x, y] = outline.points.slice(-2);
      if (x !== start[0] || y !== start[1]) append(outline, LINE, start);
      continue;
    }
    const verb = verbsByCommand[command as keyof typeof verbsByCommand];
    const size = verb === CURVE ? 4 : 2;
    if (verb === undefined || numbers.length === 0 || numbers.length % size !== 0 || (verb !== MOVE && !start)) {
      throw new Error(
        `Cannot read "${command}${operands.trimEnd()}" in a path of the library. A path starts with "M x y" and goes on with "L x y", "Q cx cy x y" and "Z".`,
      );
    }
    if (verb === MOVE) start = numbers.slice(0, 2);
    // As in SVG, further points after a move are lines.
    for (let at = 0; at < numbers.length; at += size) {
      append(outline, verb === MOVE && at > 0 ? LINE : verb, numbers.slice(at, at + size));
    }
  }
  return outline;
}

function append(outline: Outline, verb: Outline["verbs"][number], points: number[]): void {
  outline.verbs.push(verb);
  outline.points.push(...points);
}
