import type { MovieClip } from "../../../api/display/movie-clip.js";
import { ask } from "./component.js";
import type { ComboBoxWidget } from "../widgets/combo-box.js";
import type { ListWidget } from "../widgets/list.js";

/** A widget that offers the items of a data provider. */
export type Chooser = ListWidget | ComboBoxWidget;

export function callProvider(component: MovieClip, method: string, ...args: unknown[]): any {
  return ask(component, ({ model }: Chooser) => model.call(method, ...args));
}
