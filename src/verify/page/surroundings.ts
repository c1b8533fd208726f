import { picturePath } from "./protocol.js";

const post = fetch.bind(window);

/** A movie must not leave its page, open another or wait in a dialog. */
export function confineToPage(): void {
  window.open = () => null;
  window.print = HTMLFormElement.prototype.submit = HTMLInputElement.prototype.click = () => {};
  Element.prototype.requestFullscreen = navigator.clipboard.writeText = async () => {};
  (Reflect.get(window, "navigation") as EventTarget).addEventListener("navigate", (event) => event.preventDefault());
}

/** An element of the movie's size in the corner of the page, where stage and client coordinates are the same. */
export function stageElement(): HTMLElement {
  const { width, height } = window.as2tsSetup;
  const element = document.createElement("div");
  element.style.cssText = `position:fixed;left:0;top:0;width:${width}px;height:${height}px`;
  return document.body.appendChild(element);
}

let copy: CanvasRenderingContext2D | undefined;

/** A WebGL canvas can be read only in the task that drew on it. */
export function keepPicture(canvas: HTMLCanvasElement): void {
  const { width, height, isTimed } = window.as2tsSetup;
  if (isTimed) return void canvas.getContext("2d")!.getImageData(0, 0, 1, 1);
  copy ??= Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", {
    willReadFrequently: true,
  })!;
  copy.fillRect(0, 0, width, height);
  copy.drawImage(canvas, 0, 0, width, height);
}

export async function sendPicture(): Promise<void> {
  const { width, height } = window.as2tsSetup;
  const pixels = copy?.getImageData(0, 0, width, height) ?? new ImageData(width, height);
  await post(picturePath, { method: "POST", body: new Blob([pixels.data]) });
}
