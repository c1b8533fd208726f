import { openContextMenu } from "../../core/input/menu.js";
import type { Screen } from "./screen.js";

type MenuEntry = ReturnType<typeof openContextMenu>[number];

const MENU_STYLE =
  "position:absolute;min-width:140px;max-width:100%;padding:4px 0;background:Canvas;color:CanvasText;" +
  "border:1px solid GrayText;box-shadow:0 2px 6px #0005;outline:none;overflow:hidden";
const ITEM_STYLE =
  "display:block;width:100%;padding:4px 20px;border:0;outline:none;background:none;font:menu;text-align:left;white-space:nowrap";

/** Shows the movie's own items on a right click. Where it has none, the browser's menu opens. */
export function connectContextMenu(screen: Screen): void {
  const { canvas, frame } = screen;
  canvas.addEventListener("contextmenu", (event) => {
    const { x, y } = screen.toStage(event.clientX, event.clientY);
    const entries = openContextMenu(x, y);
    if (entries.length === 0) return;
    event.preventDefault();
    const menu = createMenu(entries, () => canvas.focus({ preventScroll: true }));
    frame.append(menu);
    menu.style.left = `${Math.max(Math.min(event.offsetX, frame.clientWidth - menu.offsetWidth), 0)}px`;
    menu.style.top = `${Math.max(Math.min(event.offsetY, frame.clientHeight - menu.offsetHeight), 0)}px`;
    menu.focus({ preventScroll: true });
    canvas.addEventListener("pointerdown", () => menu.isConnected && canvas.focus({ preventScroll: true }), {
      once: true,
    });
  });
}

/** The menu goes away when it loses the focus, which `close` takes from it. */
function createMenu(entries: MenuEntry[], close: () => void): HTMLElement {
  const menu = Object.assign(document.createElement("div"), { role: "menu", tabIndex: -1 });
  menu.style.cssText = MENU_STYLE;
  for (const entry of entries) {
    if (entry.separatorBefore && menu.hasChildNodes())
      menu.appendChild(document.createElement("hr")).style.margin = "4px 0";
    menu.append(createItem(entry, close));
  }
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (!menu.contains(relatedTarget as Node | null)) menu.remove();
  });
  menu.addEventListener("contextmenu", (event) => event.preventDefault());
  menu.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key === "Escape") close();
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    const items = Array.from(menu.querySelectorAll<HTMLElement>("button:enabled"));
    if (event.key === "ArrowUp") items.reverse();
    items[(items.indexOf(event.target as HTMLElement) + 1) % items.length]?.focus();
  });
  return menu;
}

function createItem(entry: MenuEntry, close: () => void): HTMLElement {
  const item = Object.assign(document.createElement("button"), {
    type: "button",
    role: "menuitem",
    textContent: entry.caption,
    disabled: !entry.enabled,
  });
  item.style.cssText = ITEM_STYLE;
  item.addEventListener("pointerenter", () => item.focus());
  item.addEventListener("focus", () => Object.assign(item.style, { background: "Highlight", color: "HighlightText" }));
  item.addEventListener("blur", () => Object.assign(item.style, { background: "none", color: "" }));
  item.addEventListener("click", () => {
    close();
    entry.select();
  });
  return item;
}
