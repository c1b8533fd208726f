import type { MovieClip } from "../../../api/display/movie-clip.js";
import { nodeOf } from "../../../core/display/node.js";
import { callWith } from "../../../language/call.js";
import { invoke } from "../../../language/invoke.js";
import { addTimer } from "../../../core/time/clock.js";
import { ask, Component, coreOf, resizeWidget } from "../common/component.js";
import type { Family, WidgetClass } from "../common/core.js";
import { reportNoSkins } from "../common/unavailable.js";
import type { RadioButtonWidget } from "../widgets/radio-button.js";
import type { Widget } from "../widgets/widget.js";
import { flashMxTheme, stylesOf } from "./style-format.js";

/** A function, or the name of a function of the handler's location. */
export type ComponentHandler = string | ((component: any) => void);

/** Gives a component its widget, of whose events one calls the handler. */
export function mount(component: MovieClip, Class: WidgetClass<Widget>, handledEvent: string): void {
  const group = (): object | undefined => ask(component, (radio: RadioButtonWidget) => radio.set?.group);
  const family: Family = {
    theme: () => flashMxTheme(component, group()),
    emit: (_, type) => (type === handledEvent ? component.executeCallBack() : undefined),
  };
  coreOf(component)?.start(family);
  coreOf(component)?.createWidget(Class);
}

/** The name is looked up at each call, so the function may be defined later. */
export function callHandler(handler: unknown, location: unknown, source: unknown): void {
  if (typeof handler === "function") callWith(handler, location, [source]);
  else if (handler) invoke(location, handler as string, source);
}

/**
 * The base of the Flash MX components.
 * @flash FUIComponentClass
 * @linkage FUIComponentSymbol
 */
export class FUIComponent extends Component {
  /** What a change calls, with the component. */
  declare changeHandler: ComponentHandler | undefined;
  /** Where the handler is. By default that is the timeline which holds the component. */
  declare handlerObj: any;
  /** The size that it was placed at, or last given by `setSize`. */
  declare width: number;
  /** The size that it was placed at, or last given by `setSize`. */
  declare height: number;

  constructor() {
    super();
    if (nodeOf(this)) this.init();
  }

  /** Sets the component up from its parameters. The constructor calls it. */
  init(): void {
    this.width = this._width;
    this.height = this._height;
  }

  /** Whether it answers the user. */
  getEnabled(): boolean {
    return this.enabled;
  }

  /** Turns it on, or dims it. */
  setEnabled(enabled = true): void {
    this.enabled = enabled;
  }

  /** Names the function that a change calls, with the component. */
  setChangeHandler(handler?: ComponentHandler, location?: any): void {
    this.changeHandler = handler;
    this.handlerObj = location;
  }

  /** Calls the handler. */
  executeCallBack(): void {
    callHandler(this.changeHandler, this.handlerObj ?? this._parent, this);
  }

  /** Resizes it without stretching its text. */
  setSize(width?: number, height?: number): void {
    resizeWidget(this, width, height);
    this.width = width ?? this.width;
    this.height = height ?? this.height;
  }

  /** Sets one of the styles of FStyleFormat for this component alone. */
  setStyleProperty(name: string, value: any): void {
    stylesOf(this).own[name] = value;
    this.invalidate();
  }

  /** Draws it again. With a name, also calls that method soon. */
  invalidate(method?: string): void {
    coreOf(this)?.invalidate();
    if (method) addTimer(() => invoke(this, method), 0);
  }

  /**
   * Ties a part of a skin to a style.
   * @unavailable the components draw themselves, and take no skins
   */
  registerSkinElement(_element?: any, _style?: string): void {
    reportNoSkins("registerSkinElement");
  }
}
