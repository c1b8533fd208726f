/** A small movie in bytecode, beside the script that it stands for. */
import { Code, at, bytes, movie, place, shape, showFrame, sprite, tag, text, u16, u32 } from "../assets/swf-writer.js";

const action = (code, ...parts) => bytes(code, u16(bytes(...parts).length), ...parts);
const push = (value) => action(0x96, typeof value === "string" ? bytes(0, text(value)) : bytes(7, u32(value)));
const code = (value) => (value instanceof Uint8Array ? value : push(value));
const operator =
  (opcode) =>
  (...operands) =>
    bytes(...operands.map(code), opcode);

const [get, set, setMember] = [0x1c, 0x1d, 0x4f].map(operator);
const [add, trace, random, getTimer, pop] = [0x47, 0x26, 0x30, 0x34, 0x17].map(operator);
const call = (name, ...args) => operator(0x3d)(...args.toReversed(), args.length, name);
const method = (object, name, ...args) => operator(0x52)(...args.toReversed(), args.length, object, name);
const fn = (...body) => bytes(action(0x9b, text(""), u16(0, bytes(...body).length)), ...body);
const words = (...parts) => parts.reduce((left, right) => add(add(left, " "), right));

export const script = `
  createTextField("score", 1, 10, 100, 200, 20);
  score.text = "Score: 13";
  createTextField("field", 2, 10, 150, 100, 20);
  field.type = "input";
  field.border = 1;
  hero.onRelease = function () {
    score.text = "Score: 18";
    hero._y = 40;
  };
  coin.onPress = function () {
    trace("dice " + random(1000) + " " + Math.floor(Math.random() * 1000) + " " + getTimer());
  };
  setInterval(function () { trace("tick " + getTimer() + " " + new Date().getTime() + " " + Key.isDown(39)); }, 170);
  var vars = new LoadVars();
  vars.onData = function () { trace("answered"); };
  vars.load(url);`;

const actions = [
  pop(method(get("this"), "createTextField", "score", 1, 10, 100, 200, 20)),
  setMember(get("score"), "text", "Score: 13"),
  pop(method(get("this"), "createTextField", "field", 2, 10, 150, 100, 20)),
  setMember(get("field"), "type", "input"),
  setMember(get("field"), "border", 1),
  setMember(
    get("hero"),
    "onRelease",
    fn(setMember(get("score"), "text", "Score: 18"), setMember(get("hero"), "_y", 40)),
  ),
  setMember(
    get("coin"),
    "onPress",
    fn(
      trace(
        words(
          "dice",
          random(1000),
          method(get("Math"), "floor", operator(0x0c)(method(get("Math"), "random"), 1000)),
          getTimer(),
        ),
      ),
    ),
  ),
  pop(
    call(
      "setInterval",
      fn(
        trace(
          words("tick", getTimer(), method(operator(0x40)(0, "Date"), "getTime"), method(get("Key"), "isDown", 39)),
        ),
      ),
      170,
    ),
  ),
  set("vars", operator(0x40)(0, "LoadVars")),
  setMember(get("vars"), "onData", fn(trace("answered"))),
  pop(method(get("vars"), "load", get("url"))),
];

/** 320 by 240 at 30 frames a second, with two red squares of 10 pixels: `hero` at (100, 20) and `coin` at (200, 20). */
export const swf = movie([
  [tag(Code.SetBackgroundColor, 255, 255, 255), shape(1), sprite(2, place(1, { id: 1 }), showFrame)],
  place(1, { id: 2, name: "hero", transform: at(2000, 400) }),
  place(2, { id: 2, name: "coin", transform: at(4000, 400) }),
  [tag(Code.DoAction, ...actions, 0), showFrame],
]);
