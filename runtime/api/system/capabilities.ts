import { escape } from "../../language/escape.js";
import { dictionary } from "../../language/keys.js";
import { getVersion } from "../../core/player/version.js";
import { page, type Environment } from "../../core/net/page.js";

/** What the player and the machine can do. The values are those of Flash Player 8 as a browser plug-in. */
export interface Capabilities {
  avHardwareDisable: boolean;
  hasAccessibility: boolean;
  hasAudio: boolean;
  hasAudioEncoder: boolean;
  hasEmbeddedVideo: boolean;
  hasIME: boolean;
  hasMP3: boolean;
  hasPrinting: boolean;
  hasScreenBroadcast: boolean;
  hasScreenPlayback: boolean;
  hasStreamingAudio: boolean;
  hasStreamingVideo: boolean;
  hasVideoEncoder: boolean;
  isDebugger: boolean;
  /** Two letters, with a region for Chinese only. */
  language: string;
  localFileReadDisable: boolean;
  manufacturer: string;
  os: string;
  pixelAspectRatio: number;
  /** `PlugIn` in a browser, `StandAlone` headless. */
  playerType: string;
  screenColor: string;
  screenDPI: number;
  screenResolutionX: number;
  screenResolutionY: number;
  /** The other values, URL-encoded under their short names. */
  serverString: string;
  /** As `getVersion` gives it. */
  version: string;
  windowlessDisable: boolean;
}

const systemNames = { Windows: "Windows XP", Macintosh: "Mac OS 10.4", Linux: "Linux" };

function languageCode({ language }: Environment): string {
  if (/^zh\b/.test(language)) return /TW|HK|Hant/.test(language) ? "zh-TW" : "zh-CN";
  return language.split("-")[0];
}

function serverString(values: Omit<Capabilities, "serverString">): string {
  const fields = {
    A: values.hasAudio,
    SA: values.hasStreamingAudio,
    SV: values.hasStreamingVideo,
    EV: values.hasEmbeddedVideo,
    MP3: values.hasMP3,
    AE: values.hasAudioEncoder,
    VE: values.hasVideoEncoder,
    ACC: values.hasAccessibility,
    PR: values.hasPrinting,
    SP: values.hasScreenPlayback,
    SB: values.hasScreenBroadcast,
    DEB: values.isDebugger,
    V: values.version,
    M: values.manufacturer,
    R: `${values.screenResolutionX}x${values.screenResolutionY}`,
    DP: values.screenDPI,
    COL: values.screenColor,
    AR: values.pixelAspectRatio,
    OS: values.os,
    L: values.language,
    IME: values.hasIME,
    PT: values.playerType,
    AVD: values.avHardwareDisable,
    LFD: values.localFileReadDisable,
    WD: values.windowlessDisable,
  };
  return Object.entries(fields)
    .map(([name, value]) => `${name}=${typeof value === "boolean" ? String(value)[0] : escape(String(value))}`)
    .join("&");
}

export function describeCapabilities(): Capabilities {
  const { environment, scripts } = page();
  const inBrowser = scripts !== undefined;
  const values = {
    avHardwareDisable: !inBrowser,
    hasAccessibility: false,
    hasAudio: true,
    hasAudioEncoder: false,
    hasEmbeddedVideo: true,
    hasIME: false,
    hasMP3: true,
    hasPrinting: inBrowser,
    hasScreenBroadcast: false,
    hasScreenPlayback: false,
    hasStreamingAudio: true,
    hasStreamingVideo: true,
    hasVideoEncoder: false,
    isDebugger: false,
    language: languageCode(environment),
    localFileReadDisable: false,
    manufacturer: `Macromedia ${environment.platform}`,
    os: systemNames[environment.platform],
    pixelAspectRatio: 1,
    playerType: inBrowser ? "PlugIn" : "StandAlone",
    screenColor: "color",
    screenDPI: 72,
    screenResolutionX: environment.screenWidth,
    screenResolutionY: environment.screenHeight,
    version: getVersion(),
    windowlessDisable: false,
  };
  return dictionary({ ...values, serverString: serverString(values) });
}
