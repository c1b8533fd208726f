/** Ruffle hands a canvas colours that are multiplied by their alpha already, which darkens whatever is half transparent. */
export function straightenAlpha(): void {
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (image: ImageData, ...place: number[]) {
    const data = image.data.slice();
    for (let alpha = 3; alpha < data.length; alpha += 4) {
      if (data[alpha] === 0 || data[alpha] === 255) continue;
      for (let color = alpha - 3; color < alpha; color++) data[color] = (data[color] * 255) / data[alpha];
    }
    Reflect.apply(putImageData, this, [new ImageData(data, image.width), ...place]);
  };
}
