import { execFileSync } from "node:child_process";

/** Tests link against the built runtime. The build skips whatever is current. */
export default function setup() {
  if (process.env.AS2TS_SKIP_BUILD) return;
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { stdio: "inherit" });
}
