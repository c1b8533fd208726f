/**
 * What the player needs from its surroundings, one service a subject. Each subject declares its own service by
 * augmenting this interface, beside its headless implementation.
 */
export interface Host {
  console: ConsoleService;
}

export interface ConsoleService {
  trace(line: string): void;
  /** An exception that left a script or a handler. The movie goes on. */
  reportError(error: unknown): void;
}

/** Reports that the movie could not reach something beyond itself. No script has failed. */
export class OutsideError extends Error {}

const services: Partial<Host> = {};

/** Installs services. The headless one stands in for any that is never installed. */
export function installHost(host: Partial<Host>): void {
  Object.assign(services, host);
}

/** Making the headless service on first use keeps unused subjects out of a bundle. */
export function hostService<Name extends keyof Host>(name: Name, createHeadless: () => Host[Name]): Host[Name] {
  return (services[name] ??= createHeadless());
}

export function hostConsole(): ConsoleService {
  return hostService("console", () => ({
    trace: (line) => console.log(line),
    reportError: (error) => (error instanceof OutsideError ? console.warn(error.message) : console.error(error)),
  }));
}

/** Runs a script or a handler so that its failure does not stop the movie. */
export function guarded<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    hostConsole().reportError(error);
    return undefined;
  }
}
