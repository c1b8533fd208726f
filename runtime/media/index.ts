export { Camera } from "./camera.js";
export { stopAllSounds } from "./channels.js";
export { Microphone } from "./microphone.js";
export type { SoundTransform } from "./mix.js";
export { NetStream } from "./net-stream.js";
export { Sound } from "./sound.js";
export { Video } from "./video.js";
