import type { UIObject } from "../components/controls/ui-object.js";
import { NODE } from "../../core/display/node.js";
import { everyFrame } from "../../core/time/clock.js";
import type { Size } from "./shapes.js";

/** What a component does in every frame while it is on the stage, and when it leaves. */
export interface Behaviour {
  update(): void;
  dispose?(): void;
}

/** Hides the placeholder artwork of the component's symbol. With none, `natural` is its size before scaling. */
export function startComponent(component: UIObject, natural: Size, create: () => Behaviour): void {
  const node = component[NODE];
  if (!node) return;
  if (component.width === 0) {
    component.setSize((natural.width * component._xscale) / 100, (natural.height * component._yscale) / 100, true);
    component._xscale = component._yscale = 100;
  }
  for (const child of node.children) child.visible = false;

  const behaviour = create();
  const stop = everyFrame(() => {
    if (!node.removed) return behaviour.update();
    stop();
    behaviour.dispose?.();
  });
}
