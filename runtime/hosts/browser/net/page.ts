import { hostConsole } from "../../../language/host.js";
import type { Environment, Navigation, PageScripts, PageService } from "../../../core/net/page.js";

export function browserPage(movie: HTMLElement): PageService {
  const scripts = pageScripts(movie);
  return {
    domain: location.hostname || "localhost",
    path: location.pathname.replace(/\/index\.html?$/, "/"),
    environment: environment(),
    scripts,
    navigate,
    command(command, parameters) {
      if (command.toLowerCase() === "fullscreen") setFullScreen(movie, parameters.toLowerCase() === "true");
      movie.dispatchEvent(new CustomEvent("fscommand", { bubbles: true, detail: { command, parameters } }));
      scripts.find(`${movie.id}_DoFSCommand`)?.(command, parameters);
    },
    setClipboard(text) {
      if (!navigator.clipboard) return refused("System.setClipboard")("the page is not served over HTTPS");
      navigator.clipboard.writeText(text).catch(refused("System.setClipboard"));
    },
  };
}

function refused(action: string): (reason: unknown) => void {
  return (reason) => hostConsole().reportError(new Error(`The browser refused ${action}: ${String(reason)}`));
}

function setFullScreen(movie: HTMLElement, on: boolean): void {
  if (!on) {
    if (document.fullscreenElement) void document.exitFullscreen();
    // Projectors ask for it as they start, which a browser would refuse: it needs a recent click or key.
  } else if (document.fullscreenEnabled && navigator.userActivation?.isActive) {
    (movie.parentElement ?? movie).requestFullscreen().catch(refused("full screen"));
  }
}

function environment(): Environment {
  const { userAgent, language } = navigator;
  const platform = userAgent.includes("Windows") ? "Windows" : userAgent.includes("Mac OS") ? "Macintosh" : "Linux";
  return { language, platform, screenWidth: screen.width, screenHeight: screen.height };
}

function navigate({ url, window: target, form: fields }: Navigation): void {
  if (!fields) {
    window.open(url, target, target === "_blank" ? "noopener" : undefined);
    return;
  }
  const form = Object.assign(document.createElement("form"), { action: url, method: "post", target, hidden: true });
  // Fields shadow the form's own members by their names, so take what is needed before adding them.
  const [submit, remove] = [form.submit.bind(form), form.remove.bind(form)];
  document.body.append(form);
  form.append(
    ...fields.map(([name, value]) => Object.assign(document.createElement("input"), { type: "hidden", name, value })),
  );
  submit();
  remove();
}

function pageScripts(movie: HTMLElement): PageScripts {
  return {
    find(path) {
      let holder: unknown;
      let value: unknown = window;
      for (const name of path.split(".")) [holder, value] = [value, Object(value)[name]];
      return typeof value === "function" ? value.bind(holder) : undefined;
    },
    compile: (source) => new Function(`return (${source}\n)(...arguments)`) as (...args: unknown[]) => unknown,
    expose(name, value) {
      Object.defineProperty(movie, name, { value, configurable: true, writable: true });
    },
  };
}
