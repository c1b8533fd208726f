import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../src/project/package-files.js";
import { isFile, isFolder } from "../../src/project/paths.js";
import type { VerifyResult } from "../../src/verify/verify.js";
import type { Movie, Outcome } from "./outcomes.js";

export interface SweepOptions {
  out: string;
  plays?: string;
  scripts?: string;
  seconds: number;
  minutes: number;
  exact?: boolean;
}

type Judgement = Pick<Outcome, "verdict" | "frame" | "detail">;

function argumentsFor({ name, path }: Movie, { out, plays, scripts, seconds, exact }: SweepOptions): string[] {
  const exported = scripts && join(scripts, name, "scripts");
  const play = plays && join(plays, `${name}.json`);
  return [
    ...(exported && isFolder(exported) ? [exported, "--assets", path] : [path]),
    ...(play && isFile(play) ? ["--play", play] : []),
    ...(exact ? ["--exact"] : []),
    `--seconds=${seconds}`,
    `--report=${join(out, "movies", name, "report.html")}`,
    `--cache=${join(out, "cache")}`,
    "--no-config",
    "--json",
  ];
}

function judgementOf({ ok, findings, plays: [play], obstacle }: VerifyResult): Judgement {
  const errors = findings.filter(({ severity }) => severity === "error");
  const as3 = errors.find(({ message, file }) => /\.swf$/i.test(file) && /ActionScript 3/.test(message));
  if (as3) return { verdict: "skipped", detail: as3.message };
  const codes =
    errors.length > 0 ? `${errors.length} × error (${[...new Set(errors.map(({ code }) => code))].join(", ")}). ` : "";
  if (obstacle) return { verdict: "failed", detail: codes + obstacle };
  const { difference, frames } = play;
  if (difference) return { verdict: "differs", frame: difference.frame, detail: codes + difference.description };
  return { verdict: ok ? "agrees" : "errors", frame: frames, detail: codes };
}

/** In a process of its own, so that a movie that hangs or takes all memory costs only its own result. */
export async function verifyMovie(movie: Movie, options: SweepOptions): Promise<Outcome> {
  rmSync(join(options.out, "movies", movie.name), { recursive: true, force: true });
  const started = Date.now();
  const command = [packageFile("bin/as2ts.js"), "verify", ...argumentsFor(movie, options)];
  const limits = { timeout: options.minutes * 60_000, killSignal: "SIGINT", maxBuffer: 2 ** 28 } as const;
  const judgement = await new Promise<Judgement>((resolve) => {
    execFile(process.execPath, command, limits, (error, stdout, stderr) => {
      if (error?.killed) resolve({ verdict: "failed", detail: `No result after ${options.minutes} minutes.` });
      else if (stdout) resolve(judgementOf(JSON.parse(stdout) as VerifyResult));
      else resolve({ verdict: "failed", detail: stderr.slice(0, 2000) });
    });
  });
  return { version: 1, ...movie, ...judgement, seconds: Math.round((Date.now() - started) / 1000) };
}
