import type { SoundCue } from "../library/model.js";
import type { ClipNode } from "./clip-node.js";
import type { DisplayNode } from "./node.js";

export function playSoundCue(_node: DisplayNode, _cue: SoundCue): void {}

export function playFrameSounds(_clip: ClipNode): void {}
