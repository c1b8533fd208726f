import { hostConsole } from "../../../language/host.js";

export function reportNoSkins(member: string): void {
  hostConsole().reportError(new Error(`${member} is unavailable: the components draw themselves, and take no skins.`));
}
