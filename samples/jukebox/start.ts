// Starts the gateway, converts the movie and opens it. With --no-open it only prints the address.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { convert } from "../../src/index.js";
import { startGateway } from "./gateway.js";

const gateway = await startGateway();
const { ok, out, findings } = await convert({
  config: fileURLToPath(new URL("as2ts.config.json", import.meta.url)),
  flashVars: { gatewayUrl: gateway.url },
});
for (const { severity, file, range, message } of findings.filter(({ severity }) => severity !== "info")) {
  console.error(`${severity}: ${[file, range?.start.line].filter(Boolean).join(":")} ${message}`);
}
if (!ok) process.exit(1);
console.log(`The TypeScript is in ${join(out, "src")}`);

// A SharedObject belongs to an origin, so the page keeps its port from one run to the next.
const env = { PORT: "8506", ...process.env };
const site = spawn(process.execPath, ["site.js", "serve", ...process.argv.slice(2)], {
  cwd: out,
  env,
  stdio: "inherit",
});
site.on("exit", (status) => process.exit(status ?? 0));
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => site.kill(signal));
