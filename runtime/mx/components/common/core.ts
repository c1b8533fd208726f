import type { MovieClip } from "../../../api/display/movie-clip.js";
import { nodeOf, type DisplayNode, type KeyStroke } from "../../../core/display/node.js";
import { guarded } from "../../../language/host.js";
import { setFocus } from "../../../core/input/focus.js";
import { afterScripts, queueAction } from "../../../core/time/actions.js";
import { stage } from "../../../core/display/stage-state.js";
import type { TextField } from "../../../api/display/text-field.js";
import type { Theme } from "../widgets/theme.js";
import type { Emit, Widget, WidgetHost } from "../widgets/widget.js";

/** What differs between the Flash MX components and `mx.controls`. */
export interface Family {
  theme(component: MovieClip): Theme;
  emit(component: MovieClip, type: string, details?: object): void;
}

export type WidgetClass<Made> = new (host: WidgetHost, clip: MovieClip, emit: Emit) => Made;

const started = /* @__PURE__ */ new Set<ComponentCore>();
const invalid = /* @__PURE__ */ new Set<ComponentCore>();

/** A focus that left and came back while the scripts ran is no change. */
function settle(): void {
  for (const core of started) core.noticeFocus();
  const cores = Array.from(invalid);
  invalid.clear();
  for (const core of cores) guarded(() => core.draw());
}

export function invalidateAll(): void {
  for (const core of started) core.invalidate();
}

/** Joins a component on the stage to its widget: it passes on the focus and the keys, and draws when that is due. */
export class ComponentCore implements WidgetHost {
  widget: Widget | undefined = undefined;
  private isEnabled = true;
  private hadFocus = false;
  /** What has the focus for the component. */
  private focusNode: DisplayNode;
  private family: Family | undefined = undefined;
  /** The init object sets properties before the constructor has made the widget. */
  private readonly early: ((widget: any) => void)[] = [];

  constructor(private readonly node: DisplayNode) {
    this.focusNode = node;
  }

  get enabled(): boolean {
    return this.isEnabled;
  }

  set enabled(enabled: boolean) {
    this.isEnabled = enabled;
    if (!enabled && this.focused) setFocus(undefined, "script");
    if (!enabled) this.widget?.blur?.();
    this.invalidate();
  }

  get focused(): boolean {
    return stage.focus === this.focusNode;
  }

  private get component(): MovieClip {
    return this.node.object as MovieClip;
  }

  start(family: Family): void {
    if (this.family) return;
    this.family = family;
    started.add(this);
    afterScripts(settle);
    const onRemoved = this.node.onRemoved?.bind(this.node);
    this.node.onRemoved = () => {
      started.delete(this);
      invalid.delete(this);
      this.widget?.dispose?.();
      onRemoved?.();
    };
  }

  /** Makes the widget, as large as the clip was scaled, and takes the scale off the clip. */
  createWidget(Class: WidgetClass<Widget>): void {
    if (this.widget) return;
    const { node, component } = this;
    node.focusRect = false;
    node.takesFocus = (cause) =>
      this.enabled &&
      this.widget?.pressKey !== undefined &&
      (cause === "script" || (cause === "keyboard" && this.focusNode === node));
    node.isTabStop = () => true;
    node.onKeyDown = (key) => this.pressKey(key);
    node.onFocusChanged = (focused) => {
      if (focused && this.focusNode !== node) queueAction(node, () => this.takeFocus());
    };

    const widget = (this.widget = new Class(this, component, (type, details) => this.emit(type, details)));
    for (const change of this.early.splice(0)) change(widget);
    widget.width *= component._xscale / 100;
    widget.height *= component._yscale / 100;
    if (component._xscale !== 100 || component._yscale !== 100) component._xscale = component._yscale = 100;
    this.draw();
  }

  /** `isLate` puts it after the init object's other changes. */
  change(apply: (widget: any) => void, isLate = false): void {
    if (this.widget) apply(this.widget);
    else this.early[isLate ? "push" : "unshift"](apply);
    this.invalidate();
  }

  theme(): Theme {
    return this.family!.theme(this.component);
  }

  invalidate(): void {
    if (started.has(this)) invalid.add(this);
  }

  draw(): void {
    if (!this.node.removed) this.widget?.draw(this.theme());
  }

  takeFocus(): void {
    setFocus(this.focusNode, "script");
  }

  delegateFocus(field: TextField | undefined): void {
    const node = nodeOf(field) ?? this.node;
    this.focusNode = node;
    if (node === this.node) return;
    const { onKeyDown } = Object.getPrototypeOf(node) as Required<DisplayNode>;
    node.onKeyDown = (key) => this.pressKey(key) || onKeyDown.call(node, key);
    for (const name of ["tabIndex", "tabEnabled"]) {
      Object.defineProperty(field, name, { get: () => this.component[name], set: () => {}, configurable: true });
    }
  }

  noticeFocus(): void {
    if (this.focused === this.hadFocus) return;
    this.hadFocus = this.focused;
    if (!this.hadFocus) this.widget?.blur?.();
    this.invalidate();
    this.emit(this.hadFocus ? "focusIn" : "focusOut");
  }

  private pressKey(key: KeyStroke): boolean {
    this.emit("keyDown", { code: key.code, ascii: key.char?.charCodeAt(0) ?? 0 });
    return !this.node.removed && this.enabled && (this.widget?.pressKey?.(key) ?? false);
  }

  private emit(type: string, details?: object): void {
    if (!this.node.removed) guarded(() => this.family?.emit(this.component, type, details));
  }
}
