// What `as2ts watch --serve` adds to the page: it reloads after a change, and shows errors over the movie.
const overlay = document.createElement("pre");
overlay.id = "as2ts-errors";
overlay.setAttribute("role", "alert");
overlay.style.cssText = `
  position: fixed; inset: 0; z-index: 2147483647; margin: 0; padding: 32px; overflow: auto; tab-size: 4;
  border-top: 6px solid #e5484d; background: #14171cf0; color: #f3f5f8; white-space: pre-wrap;
  font: 14px/1.5 ui-monospace, Menlo, Consolas, monospace;`;

let errors = [];
const exceptions = new Map();

function show() {
  overlay.textContent = [...errors, ...exceptions.values(), "Press Escape to hide this."].join("\n");
  if (errors.length + exceptions.size > 0) document.body.append(overlay);
  else overlay.remove();
}

addEventListener("keydown", ({ key }) => {
  if (key === "Escape") overlay.remove();
});

const events = new EventSource("/@as2ts/events");
events.addEventListener("reload", () => location.reload());
events.addEventListener("errors", ({ data }) => {
  errors = JSON.parse(data);
  show();
});

async function noteException(error) {
  const frames = String(error?.stack).match(/\/main\.js:\d+:\d+/g) ?? [];
  const heading = `Uncaught ${typeof error?.message === "string" ? `${error.name ?? "Error"}: ${error.message}` : String(error)}`;
  // One in an onEnterFrame comes again with every frame, and Escape must still hide it.
  const identity = `${heading} ${frames[0]}`;
  if (exceptions.has(identity) || exceptions.size >= 10) return;
  exceptions.set(identity, heading);
  const response = await fetch(`/@as2ts/stack?${new URLSearchParams({ frames: frames.slice(0, 50).join(" ") })}`);
  exceptions.set(identity, `${heading}\n${await response.text()}\n`);
  show();
}

// The player logs what a script throws, and goes on.
const logError = console.error;
console.error = (...values) => {
  logError(...values);
  if (values.length === 1 && typeof values[0] === "object") noteException(values[0]).catch(show);
};
addEventListener("error", ({ error, message }) => noteException(error ?? message).catch(show));
