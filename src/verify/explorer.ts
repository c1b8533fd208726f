import type { Control } from "../../runtime/hosts/replay/controls.js";
import { keyNamed, keyWithCode } from "../play/keys.js";
import type { Point, Step } from "../play/play.js";
import { seededRandom } from "../run/seeded-random.js";
import type { Affordances } from "./page/protocol.js";

const usualKeys = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Space", "Enter"];

/** How often a turn goes to a control. One that was used may be "Quit", and the game behind it needs its turns. */
const chance = { unusedControl: 0.7, usedControl: 0.15, usedControlWithoutKeys: 0.55 };

/** Makes up input, a turn at a time, from what the stage offers. The same seed and the same movie give the same play. */
export class Explorer {
  private readonly random: () => number;
  private readonly uses = new Map<string, number>();

  constructor(
    private readonly stage: { width: number; height: number },
    seed: number,
  ) {
    this.random = seededRandom(seed);
  }

  turn({ controls, keys }: Affordances): Step[] {
    const usesOf = ({ id }: Control): number => this.uses.get(id) ?? 0;
    const fewest = Math.min(...controls.map(usesOf));
    const usedChance = keys.length > 0 ? chance.usedControl : chance.usedControlWithoutKeys;
    if (controls.length > 0 && this.random() < (fewest === 0 ? chance.unusedControl : usedChance)) {
      const control = this.pick(controls.filter((candidate) => usesOf(candidate) === fewest));
      this.uses.set(control.id, fewest + 1);
      return [...this.operate(control, fewest), { wait: 200 }];
    }
    return this.random() < (keys.length > 0 ? 0.75 : 0.2) ? [this.pressKeys(keys)] : [this.usePointer(), { wait: 100 }];
  }

  private operate({ x, y, kind }: Control, uses: number): Step[] {
    if (kind === "field")
      return [{ click: [x, y] }, { key: "Control+a" }, { type: String(this.between(1, 30)) }, { key: "Enter" }];
    if (kind === "handle" && (uses > 0 || this.random() < 0.5)) {
      return [{ drag: [x, y, ...this.onStage(x + this.between(-60, 60), y + this.between(-40, 40))] }];
    }
    return [{ click: [x, y] }];
  }

  private pressKeys(keys: Affordances["keys"]): Step {
    const wanted = keys.flatMap(
      (key) => (typeof key === "string" ? keyNamed(key) && key : keyWithCode(key)?.code) ?? [],
    );
    const names = (): string[] => (wanted.length > 0 && this.random() < 0.8 ? wanted : usualKeys);
    const chord = new Set([this.pick(names()), ...(this.random() < 0.3 ? [this.pick(names())] : [])]);
    return { key: [...chord].join("+"), ms: this.between(100, 700) };
  }

  private usePointer(): Step {
    const { width, height } = this.stage;
    const anywhere = (): Point => this.onStage(this.between(0, width), this.between(0, height));
    return this.random() < 0.7 ? { click: anywhere() } : { drag: [...anywhere(), ...anywhere()] };
  }

  private onStage(x: number, y: number): Point {
    const within = (value: number, size: number): number => Math.max(0, Math.min(value, size - 1));
    return [within(x, this.stage.width), within(y, this.stage.height)];
  }

  private between(least: number, most: number): number {
    return least + Math.floor(this.random() * (most - least + 1));
  }

  private pick<Item>(items: Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }
}
