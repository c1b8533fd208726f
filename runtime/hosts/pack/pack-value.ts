import {
  Column,
  IN_COLUMNS,
  LastMatrices,
  MATRIX_UNITS,
  pathUnit,
  reversed,
  Step,
  type Edge,
  type PackedValue,
} from "../../core/pack/format.js";

type Command = [letter: string, ...coordinates: number[]];

const COORDINATE_COUNTS: Record<string, number> = { M: 2, L: 2, Q: 4, Z: 0 };

/** Moves the paths and matrices of a value to the columns. Those that would not come back exactly stay in place. */
export function packValue(value: unknown, columns: number[][]): PackedValue {
  const starts = columns.map(({ length }) => length);
  const data = new ValuePacker(columns).pack(value);
  return [data, ...columns.map(({ length }, index) => length - starts[index])];
}

class ValuePacker {
  private readonly matrices = new LastMatrices();
  private readonly edges = new Map<string, number>();
  private edgeCount = 0;
  private position = [0, 0];
  /** The copy that the next edge may lengthen. */
  private run: { step: number; first: number; length: number } | undefined;

  constructor(private readonly columns: number[][]) {}

  pack(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.pack(item));
    const members = Object.entries(value).map(([key, member]) => {
      const isPacked =
        key === "path" ? this.path(member, pathUnit(value)) : key === "matrix" && this.matrix(member, value);
      return [key, isPacked ? IN_COLUMNS : this.pack(member)];
    });
    return Object.fromEntries(members);
  }

  private matrix(matrix: unknown, holder: object): boolean {
    if (!Array.isArray(matrix) || matrix.length !== MATRIX_UNITS.length) return false;
    const whole = MATRIX_UNITS.map((unit, index) => Math.round(matrix[index] * unit) | 0);
    if (whole.some((value, index) => value / MATRIX_UNITS[index] !== matrix[index])) return false;
    const last = this.matrices.of(holder);
    whole.forEach((value, index) => this.number(Column.MATRICES, value - last[index]));
    Object.assign(last, whole);
    return true;
  }

  private path(path: unknown, unit: number): boolean {
    const commands = typeof path === "string" && commandsOf(path, unit);
    if (!commands) return false;
    for (const [letter, ...points] of commands) {
      const edge = [...this.position, ...points];
      if (letter === "Z") this.step(Step.CLOSE);
      else if (letter === "M") this.step(Step.MOVE, edge);
      else if (!this.copy(edge)) this.draw(edge);
      this.position = edge.slice(-2);
    }
    this.step(Step.END);
    return true;
  }

  private draw(edge: Edge): void {
    const [fromX, fromY, x, y] = edge;
    this.step(edge.length > 4 ? Step.CURVE : y === fromY ? Step.ACROSS : x === fromX ? Step.DOWN : Step.LINE, edge);
    this.edges.set(edge.join(), this.edgeCount++);
  }

  private copy(edge: Edge): boolean {
    const same = this.edges.get(edge.join());
    const [step, index] =
      same === undefined ? [Step.COPY_REVERSED, this.edges.get(reversed(edge).join())] : [Step.COPY, same];
    if (index === undefined) return false;
    const { run } = this;
    if (run?.step === step && index === run.first + (step === Step.COPY ? run.length : -run.length)) run.length++;
    else {
      this.step(step);
      this.run = { step, first: index, length: 1 };
    }
    return true;
  }

  private step(step: number, edge: Edge = []): void {
    if (this.run) {
      this.number(Column.COPIES, this.edgeCount - this.run.first);
      this.number(Column.COPIES, this.run.length);
      this.run = undefined;
    }
    this.columns[Column.STEPS].push(step);
    for (let at = 2; at < edge.length; at++) {
      if (step !== (at % 2 === 0 ? Step.DOWN : Step.ACROSS)) this.number(Column.DISTANCES, edge[at] - edge[at - 2]);
    }
  }

  private number(column: number, value: number): void {
    let rest = value < 0 ? -2 * value - 1 : 2 * value;
    for (; rest > 127; rest = Math.floor(rest / 128), column = Column.REST)
      this.columns[column].push(128 + (rest % 128));
    this.columns[column].push(rest);
  }
}

/** In whole numbers. Undefined unless the path is written just as unpacking would write it. */
function commandsOf(path: string, unit: number): Command[] | undefined {
  const commands = Array.from(path.matchAll(/([MLQZ])([^MLQZ]*)/g), ([, letter, operands]): Command => {
    const numbers = operands.split(" ");
    return [
      letter,
      ...Array.from({ length: COORDINATE_COUNTS[letter] }, (_, at) => Math.round(Number(numbers[at]) * unit) | 0),
    ];
  });
  const printed = commands.map(([letter, ...points]) => letter + points.map((value) => value / unit).join(" "));
  return printed.join("") === path ? commands : undefined;
}
