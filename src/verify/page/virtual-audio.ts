/** The size of the buffers that Ruffle's mixer fills. */
const BUFFER_LENGTH = 2048;

interface SourceNode {
  onended?: () => void;
}

/**
 * Replaces Web Audio for Ruffle, whose sounds then last as long on the virtual clock as they would on a real one. The
 * sample rate makes one buffer last one frame. Returns what plays the next.
 */
export function installVirtualAudio(fps: number): () => void {
  const sampleRate = Math.round(BUFFER_LENGTH * fps);
  const bufferTime = BUFFER_LENGTH / sampleRate;
  const queued: SourceNode[] = [];
  let queuedUntil = 0;
  let isMixing = true;

  class VirtualAudioContext {
    readonly state = "running";
    readonly destination = {};

    /** Ruffle delays frames for a stream that is more than a buffer behind. Between mixes, buffers seem endless. */
    get sampleRate(): number {
      return isMixing ? sampleRate : 1;
    }

    /** Half way through the last buffer, so that Ruffle sees no reason to change their size. */
    get currentTime(): number {
      return queuedUntil - bufferTime / 2;
    }

    createBuffer(numberOfChannels: number, length: number): object {
      const samples = new Float32Array(length);
      return { numberOfChannels, length, getChannelData: () => samples };
    }

    createBufferSource(): object {
      return {
        connect() {},
        start(this: SourceNode, when: number) {
          queuedUntil = when + bufferTime;
          queued.push(this);
        },
      };
    }

    async resume(): Promise<void> {}
    async suspend(): Promise<void> {}
    async close(): Promise<void> {}
  }

  Object.assign(window, { AudioContext: VirtualAudioContext });
  return () => {
    isMixing = true;
    queued.shift()?.onended?.();
    isMixing = false;
  };
}
