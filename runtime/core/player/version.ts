import { hostService } from "../../language/host.js";

declare module "../../language/host.js" {
  interface Host {
    playerVersion: string;
  }
}

/**
 * The platform and version of the Flash Player that the runtime stands in for.
 * @flash getVersion
 */
export function getVersion(): string {
  return hostService("playerVersion", () => "WIN 8,0,42,0");
}
