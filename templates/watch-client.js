// What `as2ts watch --serve` adds to the page: it reloads after a change, and shows errors over the movie.
const overlay = document.createElement("pre");
overlay.id = "as2ts-errors";
overlay.setAttribute("role", "alert");
overlay.style.cssText = `
  position: fixed; inset: 0; z-index: 2147483647; margin: 0; padding: 32px; overflow: auto; tab-size: 4;
  border-top: 6px solid #e5484d; background: #14171cf0; color: #f3f5f8; white-space: pre-wrap;
  font: 14px/1.5 ui-monospace, Menlo, Consolas, monospace;`;

addEventListener("keydown", ({ key }) => {
  if (key === "Escape") overlay.remove();
});

const events = new EventSource("/@as2ts/events");
events.addEventListener("reload", () => location.reload());
events.addEventListener("errors", ({ data }) => {
  const errors = JSON.parse(data);
  overlay.textContent = [...errors, "Press Escape to hide this."].join("\n");
  if (errors.length > 0) document.body.append(overlay);
  else overlay.remove();
});
