/** Ruffle renders every frame, and few of them are looked at. */
export interface LazyCanvas {
  /** Runs a task, in which drawing has an effect only if `visibly`. Returns whether it rendered. */
  watch(task: () => void, visibly: boolean): boolean;
}

const real2d = CanvasRenderingContext2D.prototype;

function lazy2d(context: CanvasRenderingContext2D): LazyCanvas {
  let rendered = false;
  const blind = Object.create(real2d);
  for (const [name, { value, set }] of Object.entries(Object.getOwnPropertyDescriptors(real2d))) {
    if (/^(create|get|is|measure|constructor)/.test(name)) continue;
    if (set) Object.defineProperty(blind, name, { set() {} });
    else if (typeof value === "function") blind[name] = () => {};
  }
  // Each rendering begins with the background.
  context.fillRect = (...area) => {
    rendered = true;
    Object.getPrototypeOf(context).fillRect.apply(context, area);
  };
  return {
    watch(task, visibly) {
      rendered = false;
      Object.setPrototypeOf(context, visibly ? real2d : blind);
      task();
      return rendered;
    },
  };
}

/** Any frame may fill a cache or a BitmapData that a later one shows, so nothing can be left out. */
function eagerWebGl(context: WebGL2RenderingContext): LazyCanvas {
  let rendered = false;
  const bind = context.bindFramebuffer.bind(context);
  context.bindFramebuffer = (target, buffer) => {
    rendered = true;
    bind(target, buffer);
  };
  return {
    watch(task) {
      rendered = false;
      task();
      return rendered;
    },
  };
}

export function lazyCanvas(canvas: HTMLCanvasElement): LazyCanvas {
  const context = canvas.getContext("2d");
  return context ? lazy2d(context) : eagerWebGl(canvas.getContext("webgl2")!);
}
