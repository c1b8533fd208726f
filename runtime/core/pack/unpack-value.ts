import { Column, IN_COLUMNS, LastMatrices, MATRIX_UNITS, pathUnit, reversed, Step, type Edge } from "./format.js";

/** Puts the paths and matrices back into a value. */
export class ValueUnpacker {
  private readonly positions: number[];
  private readonly edges: Edge[] = [];
  private readonly matrices = new LastMatrices();
  private x = 0;
  private y = 0;

  constructor(private readonly columns: Uint8Array[]) {
    this.positions = columns.map(() => 0);
  }

  unpack<Value>(value: Value): Value {
    if (typeof value !== "object" || value === null) return value;
    const holder = value as Record<string, unknown>;
    for (const [key, member] of Object.entries(holder)) {
      if (member !== IN_COLUMNS) this.unpack(member);
      else if (key === "path") holder.path = this.path(pathUnit(holder));
      else if (key === "matrix") holder.matrix = this.matrix(this.matrices.of(holder));
    }
    return value;
  }

  private matrix(last: number[]): number[] {
    return MATRIX_UNITS.map((unit, index) => (last[index] += this.number(Column.MATRICES)) / unit);
  }

  private path(unit: number): string {
    const text: string[] = [];
    const print = (command: string, points: number[]): void => {
      text.push(command + points.map((value) => value / unit).join(" "));
      [this.x, this.y] = points.slice(-2);
    };
    const draw = (edge: Edge): void => print(edge.length > 4 ? "Q" : "L", edge.slice(2));
    for (let step = this.byte(Column.STEPS); step !== Step.END; step = this.byte(Column.STEPS)) {
      if (step === Step.CLOSE) text.push("Z");
      else if (step === Step.MOVE) print("M", this.edge(Step.LINE).slice(2));
      else if (step === Step.COPY || step === Step.COPY_REVERSED) this.copies(step).forEach(draw);
      else draw((this.edges[this.edges.length] = this.edge(step)));
    }
    return text.join("");
  }

  private edge(step: number): Edge {
    let { x, y } = this;
    const edge = [x, y];
    for (let count = step === Step.CURVE ? 2 : 1; count > 0; count--) {
      if (step !== Step.DOWN) x += this.number(Column.DISTANCES);
      if (step !== Step.ACROSS) y += this.number(Column.DISTANCES);
      edge.push(x, y);
    }
    return edge;
  }

  private copies(step: number): Edge[] {
    const first = this.edges.length - this.number(Column.COPIES);
    return Array.from({ length: this.number(Column.COPIES) }, (_, index) =>
      step === Step.COPY ? this.edges[first + index] : reversed(this.edges[first - index]),
    );
  }

  private number(column: number): number {
    let group = this.byte(column);
    let zigzag = group & 127;
    for (let weight = 128; group > 127; weight *= 128) zigzag += ((group = this.byte(Column.REST)) & 127) * weight;
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  private byte(column: number): number {
    return this.columns[column][this.positions[column]++] ?? Step.END;
  }
}
