/** Values in the form that the library model wants. */
import type { MatrixData } from "../../runtime/core/library/model.js";

export const TWIPS_PER_PIXEL = 20;

export function pixels(twips: number): number {
  return twips / TWIPS_PER_PIXEL;
}

export function isIdentity(data: MatrixData): boolean {
  return data.join() === "1,0,0,1,0,0";
}

/** For numbers that only the eye sees. */
export function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

/** Undefined where the model's default says the same, which keeps the written data short. */
export function unless<Value, const Usual>(value: Value, usual: Usual): Exclude<Value, Usual> | undefined {
  return (value as unknown) === usual ? undefined : (value as Exclude<Value, Usual>);
}

/** Drops the members that are undefined, so that the data is the same in memory as in its file. */
export function defined<Data extends object>(data: Data): Data {
  for (const key of Object.keys(data) as (keyof Data)[]) if (data[key] === undefined) delete data[key];
  return data;
}
