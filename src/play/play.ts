export type Point = [x: number, y: number];

/** Positions are stage pixels, and times are milliseconds. */
export type Step =
  | { wait: number }
  | { move: Point }
  | { click: Point; ms?: number }
  | { drag: [...Point, ...Point]; ms?: number }
  | { key: string; ms?: number }
  | { type: string }
  | { shot: true }
  | { down: Point }
  | { up: Point }
  | { keyDown: string }
  | { keyUp: string }
  | { wheel: number }
  | { leave: true };

/** Input on the virtual clock. */
export interface Play {
  version: 1;
  steps: Step[];
}

/** The text of a play's file: a step a line. */
export function formatPlay({ version, steps }: Play): string {
  const lines = steps.map((step) => `\n    ${JSON.stringify(step)}`);
  return `{\n  "version": ${version},\n  "steps": [${lines.join(",")}\n  ]\n}\n`;
}
