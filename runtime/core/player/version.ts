export const PLAYER_VERSION = "WIN 8,0,42,0";

/**
 * The platform and version of the Flash Player that the runtime stands in for.
 * @flash getVersion
 */
export function getVersion(): string {
  return PLAYER_VERSION;
}
