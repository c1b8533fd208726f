// Writes the film and the pictures into media/. It needs an ffmpeg with librsvg, libvpx, libopus and libmp3lame.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scene, seconds } from "./scene.js";

const fps = 15;
/** Close-ups: a moment of the film, and the part of the scene to show. */
const pictures = {
  dawn: [1.2, [0, 142, 208, 156]],
  noon: [7.2, [290, 50, 250, 187.5]],
  dusk: [12.6, [250, 150, 200, 150]],
  night: [17, [396, 48, 228, 171]],
};
const surf = `anoisesrc=color=brown:seed=1:duration=${seconds},tremolo=f=0.2:d=0.8,afade=in,afade=out:st=${seconds - 1}:d=1`;

const scratch = mkdtempSync(join(tmpdir(), "video-cues-"));
const media = (name) => fileURLToPath(new URL(`../media/${name}`, import.meta.url));
const options = (text) => `${text} -fflags +bitexact -flags +bitexact`.split(" ");
const ffmpeg = (...args) =>
  execFileSync("ffmpeg", ["-y", "-loglevel", "error", ...args], { cwd: scratch, stdio: "inherit" });

try {
  for (const [name, [time, view]] of Object.entries(pictures)) {
    writeFileSync(join(scratch, "picture.svg"), scene(time, view, [512, 384]));
    ffmpeg("-i", "picture.svg", ...options("-q:v 3"), media(`${name}.jpg`));
  }
  for (let frame = 0; frame < seconds * fps; frame++) writeFileSync(join(scratch, `${frame}.svg`), scene(frame / fps));
  // Browsers play the WebM file. With it beside the FLV file, converting needs no ffmpeg, and the FLV can be small.
  ffmpeg(
    ...`-framerate ${fps} -i %d.svg -f lavfi -i ${surf}`.split(" "),
    ...options("-s 320x180 -c:v flv -q:v 24 -g 75 -c:a libmp3lame -ar 11025 -b:a 8k"),
    media("lighthouse.flv"),
    ...options("-pix_fmt yuv420p -c:v libvpx-vp9 -crf 34 -b:v 0 -cpu-used 4 -g 75 -c:a libopus -b:a 12k"),
    media("lighthouse.flv.webm"),
  );
} finally {
  rmSync(scratch, { recursive: true });
}
