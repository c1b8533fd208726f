/** Ruffle tints gradients and bitmaps with a canvas filter, and one that adds alpha would paint the whole stage. */
export function confineTints(): void {
  const context = CanvasRenderingContext2D.prototype;
  const { fill } = context;
  context.fill = function (this: CanvasRenderingContext2D, ...path: unknown[]) {
    const floods = (colorFilterOf(this)?.[ALPHA_OFFSET] ?? 0) > 0;
    if (!floods) return Reflect.apply(fill, this, path);
    this.save();
    Reflect.apply(this.clip, this, path);
    Reflect.apply(fill, this, path);
    this.restore();
  };
}

const ALPHA_OFFSET = 19;

/** The four rows of five numbers that Ruffle is drawing through, if any. */
export function colorFilterOf({ filter, canvas }: CanvasRenderingContext2D): number[] | undefined {
  if (filter === "none") return undefined;
  return canvas.querySelector("feColorMatrix")?.getAttribute("values")?.split(" ").map(Number);
}
