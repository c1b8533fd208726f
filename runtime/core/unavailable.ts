import { hostConsole } from "../language/host.js";

export const noMediaServer = "browsers cannot reach a Flash Media Server (RTMP)";

export function reportUnavailable(member: string, reason: string): void {
  hostConsole().reportError(new Error(`${member} is unavailable: ${reason}.`));
}
