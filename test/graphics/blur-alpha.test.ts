import fc from "fast-check";
import { expect, it } from "vitest";
import { blurAlpha } from "../../runtime/core/filters/blur-alpha.js";
import { blurRaster } from "../../runtime/core/filters/blur.js";

it("blurs the alpha channel alone just as with the others", () => {
  const size = fc.oneof(fc.double({ min: 0, max: 12, noNaN: true }), fc.constant(600));
  const blurs = fc.record({ blurX: size, blurY: size, quality: fc.nat(3) });
  const property = fc.property(blurs, fc.int32Array({ minLength: 35, maxLength: 35 }), (blur, pixels) => {
    const raster = { width: 7, height: 5, pixels };
    const { values, origin, stride } = blurAlpha(raster, blur, 0, 0);
    const alphas = Array.from(pixels, (_, index) => values[origin + Math.floor(index / 7) * stride + (index % 7)]);
    expect(alphas).toEqual(Array.from(blurRaster(raster, blur).pixels, (pixel) => pixel >>> 24));
  });
  fc.assert(property, { seed: 1 });
});
