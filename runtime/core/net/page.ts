import { hostService } from "../../language/host.js";

export interface Navigation {
  url: string;
  /** The name of a window or frame, or `_self`, `_blank`, `_parent` or `_top`. */
  window: string;
  /** Fields to POST. */
  form?: [name: string, value: string][];
}

export interface Environment {
  /** A BCP 47 tag. */
  language: string;
  platform: "Windows" | "Macintosh" | "Linux";
  screenWidth: number;
  screenHeight: number;
}

export interface PageScripts {
  /** The page's function at a dotted path, bound to its object. */
  find(path: string): ((...args: unknown[]) => unknown) | undefined;
  /** The function that some JavaScript source evaluates to. */
  compile(source: string): (...args: unknown[]) => unknown;
  /** Offers a function to the page as a method of the movie's element. */
  expose(name: string, method: (...args: unknown[]) => unknown): void;
}

/** The page around the movie. */
export interface PageService {
  domain: string;
  /** The path of the movie's URL. */
  path: string;
  environment: Environment;
  /** Absent where there is no page to script. */
  scripts?: PageScripts;
  navigate(navigation: Navigation): void;
  command(name: string, parameters: string): void;
  setClipboard(text: string): void;
}

declare module "../../language/host.js" {
  interface Host {
    page: PageService;
  }
}

/** With no page, what is sent to it goes nowhere. */
export function headlessPage(): PageService {
  return {
    domain: "localhost",
    path: "/",
    environment: { language: "en", platform: "Linux", screenWidth: 1280, screenHeight: 1024 },
    navigate() {},
    command() {},
    setClipboard() {},
  };
}

export function page(): PageService {
  return hostService("page", headlessPage);
}
