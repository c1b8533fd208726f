import type { Frame, Placement, SoundCue, Timeline } from "../../../runtime/core/library/model.js";
import type { TimelineRef } from "../../prepare/program.js";
import { describeTimeline, type Catalog } from "../catalog.js";
import { doesSomething } from "../swf/bytecode.js";
import { isPlacement, readPlacement, type PlaceTag } from "../swf/placement.js";
import { Code, tagName, type RawTag } from "../swf/tags.js";
import { defined, unless } from "../values.js";
import { initialAppearance } from "./appearance.js";
import { readSoundCue } from "./sound-cue.js";
import { StreamSounds } from "./stream-sounds.js";

/** Builds the frames of the main timeline or of a sprite, one tag at a time. */
export class TimelineReader {
  /** The frame that the next ShowFrame completes. */
  frame: Frame = {};
  private readonly frames: Frame[] = [];
  private readonly streams: StreamSounds;
  private readonly occupied = new Set<number>();
  private lastScriptFrame = 0;

  constructor(
    private readonly ref: TimelineRef,
    private readonly catalog: Catalog,
  ) {
    this.streams = new StreamSounds(catalog);
  }

  private get frameNumber(): number {
    return this.frames.length + 1;
  }

  /** False for a tag that does not control a timeline. */
  read({ code, body }: RawTag): boolean {
    if (isPlacement(code)) this.catalog.budget.spend("vectorBytes", body.length);
    let known = true;
    this.catalog.attempt(
      () => `a ${tagName(code)} on frame ${this.frameNumber} of ${describeTimeline(this.ref)}`,
      () => (known = this.apply(code, body)),
    );
    return known;
  }

  /** The player goes by the frames that are there, whatever count the header states. */
  finish(): Timeline {
    const isStarted = Object.keys(this.frame).length > 0 || this.lastScriptFrame === this.frameNumber;
    const frames = isStarted || this.frames.length === 0 ? [...this.frames, this.frame] : this.frames;
    const streams = this.streams.finish(describeTimeline(this.ref));
    return streams.length > 0 ? { frames, streams } : { frames };
  }

  private apply(code: Code, body: Uint8Array): boolean {
    const stream = this.catalog.open(body);
    switch (code) {
      case Code.ShowFrame:
        this.frames.push(this.frame);
        this.frame = {};
        break;
      case Code.PlaceObject:
      case Code.PlaceObject2:
      case Code.PlaceObject3:
        this.place(readPlacement(code, stream, this.catalog.swfVersion));
        break;
      case Code.RemoveObject:
      case Code.RemoveObject2:
        if (code === Code.RemoveObject) stream.skip(2); // The character.
        this.remove(stream.readUint16LE());
        break;
      case Code.FrameLabel:
        this.label(stream.readNulUtf8());
        break;
      case Code.StartSound:
        this.startSound(readSoundCue(stream, stream.readUint16LE()));
        break;
      case Code.SoundStreamHead:
      case Code.SoundStreamHead2:
        this.streams.head = body;
        break;
      case Code.SoundStreamBlock:
        this.streams.addBlock(this.frameNumber, body);
        break;
      case Code.DoAction:
        this.noteScript(body);
        break;
      default:
        return false;
    }
    return true;
  }

  private place(tag: PlaceTag): void {
    const { depth, character, name, isUpdate, appearance } = tag;
    // The player ignores a new instance at a depth that is taken, and a change at one that is not.
    if (isUpdate !== this.occupied.has(depth) || (!isUpdate && character === undefined)) return;
    this.occupied.add(depth);
    const placement: Placement = {
      ...defined({ depth, character, name, ratio: tag.ratio, clipDepth: unless(tag.clipDepth, 0) }),
      ...(isUpdate ? appearance : initialAppearance(appearance)),
    };
    (this.frame.place ??= []).push(placement);
    if (tag.handlers.some(({ actions }) => doesSomething(actions))) {
      this.catalog.scripts.push(
        defined({ kind: "instance", timeline: this.ref, frame: this.frameNumber, depth, name }),
      );
    }
  }

  private remove(depth: number): void {
    if (!this.occupied.delete(depth)) return;
    const { frame } = this;
    (frame.remove ??= []).push(depth);
    // The model removes before it places, so what this frame had put there must go too.
    if (frame.place) frame.place = frame.place.filter((placement) => placement.depth !== depth);
  }

  private label(name: string): void {
    const { label } = this.frame;
    this.frame.label = label === undefined ? name : [label, name].flat();
  }

  private startSound(cue: SoundCue): void {
    if (this.catalog.find(Number(cue.sound), "sound")) (this.frame.sounds ??= []).push(cue);
  }

  private noteScript(script: Uint8Array): void {
    if (this.lastScriptFrame === this.frameNumber || !doesSomething(script)) return;
    this.lastScriptFrame = this.frameNumber;
    this.catalog.scripts.push({ kind: "frame", timeline: this.ref, frame: this.frameNumber });
  }
}
