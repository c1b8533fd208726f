import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Builds what is not current, since tests link against the built runtime, and gives them a scratch folder. */
export default function setup() {
  if (!process.env.AS2TS_SKIP_BUILD) {
    execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { stdio: "inherit" });
  }
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "as2ts-test-")));
  process.env.AS2TS_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true });
}
