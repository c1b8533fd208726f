import * as parse from "swf-parser/parsers/tags";
import type { tags } from "swf-types";
import type { Frame, Placement, Timeline } from "../../../runtime/core/library/model.js";
import type { TimelineRef } from "../../prepare/program.js";
import { describeTimeline, type Catalog } from "../catalog.js";
import { doesSomething } from "../swf/bytecode.js";
import { MovieStream } from "../swf/stream.js";
import { Code, tagName, type RawTag } from "../swf/tags.js";
import { defined, unless } from "../values.js";
import { changedAppearance, initialAppearance } from "./appearance.js";
import { toSoundCue } from "./sound-cue.js";
import { StreamSounds } from "./stream-sounds.js";

const PLACEMENTS = [Code.PlaceObject, Code.PlaceObject2, Code.PlaceObject3];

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
    if (PLACEMENTS.includes(code)) this.catalog.budget.spend("vectorBytes", body.length);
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
    const stream = new MovieStream(body);
    const { swfVersion } = this.catalog;
    switch (code) {
      case Code.ShowFrame:
        this.frames.push(this.frame);
        this.frame = {};
        break;
      case Code.PlaceObject:
        this.place(parse.parsePlaceObject(stream));
        break;
      case Code.PlaceObject2:
        this.place(parse.parsePlaceObject2(padded(body), swfVersion));
        break;
      case Code.PlaceObject3:
        this.place(parse.parsePlaceObject3(padded(body), swfVersion));
        break;
      case Code.RemoveObject:
        this.remove(parse.parseRemoveObject(stream).depth);
        break;
      case Code.RemoveObject2:
        this.remove(parse.parseRemoveObject2(stream).depth);
        break;
      case Code.FrameLabel:
        this.label(parse.parseFrameLabel(stream).name);
        break;
      case Code.StartSound:
        this.startSound(parse.parseStartSound(stream));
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

  private place(tag: tags.PlaceObject): void {
    const { depth, characterId: character, name, isUpdate } = tag;
    // The player ignores a new instance at a depth that is taken, and a change at one that is not.
    if (isUpdate !== this.occupied.has(depth) || (!isUpdate && character === undefined)) return;
    this.occupied.add(depth);
    const placement: Placement = {
      ...defined({ depth, character, name, ratio: tag.ratio, clipDepth: unless(tag.clipDepth, 0) }),
      ...(isUpdate ? changedAppearance(tag) : initialAppearance(tag)),
    };
    (this.frame.place ??= []).push(placement);
    if (tag.clipActions?.some(({ actions }) => doesSomething(actions))) {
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

  private startSound(tag: tags.StartSound): void {
    if (this.catalog.find(tag.soundId, "sound")) (this.frame.sounds ??= []).push(toSoundCue(tag));
  }

  private noteScript(script: Uint8Array): void {
    if (this.lastScriptFrame === this.frameNumber || !doesSomething(script)) return;
    this.lastScriptFrame = this.frameNumber;
    this.catalog.scripts.push({ kind: "frame", timeline: this.ref, frame: this.frameNumber });
  }
}

/** Some tools leave out the zeros that end a list of clip events, and the player does not miss them. */
function padded(body: Uint8Array): MovieStream {
  return new MovieStream(Buffer.concat([body, new Uint8Array(4)]));
}
