import type { MovieClip } from "../../../api/display/movie-clip.js";
import { change } from "./component.js";
import { RadioSet, type RadioButtonWidget } from "../widgets/radio-button.js";

export const DEFAULT_GROUP = "radioGroup";

const sets = /* @__PURE__ */ new WeakMap<object, RadioSet>();

export function setOf(group: object): RadioSet {
  return sets.get(group) ?? new RadioSet("", group);
}

/** A group is the variable of its name on the timeline that holds its buttons. The first button makes it. */
export function joinGroup(button: MovieClip, name: string, Group: new () => object): void {
  change(button, (widget: RadioButtonWidget) => {
    const timeline = button._parent!;
    if (!sets.has(timeline[name])) {
      const group = timeline[name] instanceof Group ? timeline[name] : (timeline[name] = new Group());
      sets.set(group, new RadioSet(name, group));
    }
    widget.join(sets.get(timeline[name])!);
  });
}
