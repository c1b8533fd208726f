import { FlashObject } from "../../language/flash-object.js";
import { dictionary } from "../../language/keys.js";

/** Which of Flash Player's own commands the menu offers. */
export interface BuiltInItems {
  print: boolean;
  forward_back: boolean;
  rewind: boolean;
  loop: boolean;
  play: boolean;
  quality: boolean;
  zoom: boolean;
  save: boolean;
}

function builtInItems(on: boolean): BuiltInItems {
  return dictionary({ save: on, zoom: on, quality: on, play: on, loop: on, rewind: on, forward_back: on, print: on });
}

export interface ContextMenuItem {
  /** It was chosen from the menu of `target`. */
  onSelect?(target: any, item: ContextMenuItem): void;
}

/**
 * A command of a ContextMenu.
 * @flash ContextMenuItem
 */
// oxlint-disable-next-line no-unsafe-declaration-merging
export class ContextMenuItem extends FlashObject {
  [key: string]: any;
  /** Its text, of which 100 characters show. */
  declare caption: string;
  /** Whether a line is drawn above it. */
  declare separatorBefore: boolean;
  /** Whether it can be chosen. */
  declare enabled: boolean;
  /** Whether it is listed. */
  declare visible: boolean;

  constructor(caption?: string, onSelect?: Function, separatorBefore = false, enabled = true, visible = true) {
    super();
    Object.assign(this, { caption, onSelect, separatorBefore, enabled, visible });
  }

  /** A new item with the same properties. */
  copy(): ContextMenuItem {
    return new ContextMenuItem(this.caption, this.onSelect, this.separatorBefore, this.enabled, this.visible);
  }
}

export interface ContextMenu {
  /** It is about to show for `target`, and may still be changed. */
  onSelect?(target: any, menu: ContextMenu): void;
}

/**
 * What a right click shows on the clip, button or text field whose `menu` it is.
 * @flash ContextMenu
 */
// oxlint-disable-next-line no-unsafe-declaration-merging
export class ContextMenu extends FlashObject {
  [key: string]: any;
  /**
   * The switches for Flash Player's own commands.
   * @partial They keep their values, but a menu shows only its custom items.
   */
  declare builtInItems: BuiltInItems;
  /** Its commands, of which 15 show. */
  declare customItems: ContextMenuItem[];

  constructor(onSelect?: Function) {
    super();
    Object.assign(this, { onSelect, builtInItems: builtInItems(true), customItems: [] });
  }

  /** A new menu with copies of its items. */
  copy(): ContextMenu {
    const menu = new ContextMenu(this.onSelect);
    Object.assign(menu.builtInItems, this.builtInItems);
    menu.customItems = Array.from(this.customItems ?? [], (item) => item?.copy?.());
    return menu;
  }

  /** Turns off all of `builtInItems`. */
  hideBuiltInItems(): void {
    this.builtInItems = builtInItems(false);
  }
}
