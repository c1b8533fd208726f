/**
 * Random programs as people wrote them: variables that change type, names of built-ins, `with`, `tellTarget`, paths and
 * computed keys, in mixed case up to SWF 6. Values are only moved and traced, never computed with, so two runs trace the
 * same unless one of them throws or takes another variable.
 */
import fc from "fast-check";

const NAMES = ["a", "b", "hp", "play", "Key", "Date", "map", "name", "length", "sort", "m1"];

/** Fills each `$` of the pattern with the next part. */
const form = (pattern, ...parts) => fc.tuple(...parts).map((texts) => pattern.replace(/\$/g, () => texts.shift()));
const oneOf = (...choices) => fc.oneof(...choices.map((one) => (typeof one === "string" ? fc.constant(one) : one)));

function blocks(ignoresCase, locals, functions) {
  const spelled = fc.constantFrom("a", "b", "hp", ...(ignoresCase ? ["A", "HP", "Hp"] : ["hp", "HP"]));
  const name = oneOf(spelled, spelled, fc.constantFrom(...NAMES));
  const variable = oneOf(name, ...(locals.length > 0 ? [fc.constantFrom(...locals)] : []));
  const clipName = fc.constantFrom("m1", "m2", ignoresCase ? "M2" : "m2");
  const key = oneOf(form('"$"', name), "word", "words[1]", '"m" + one', '"h" + letter', "0");
  const holder = oneOf(variable, variable, clipName, "this", "_root", "_global", "list", "box");
  const path = oneOf(
    form('"$"', name),
    form('"$.$"', clipName, name),
    form('"/$:$"', clipName, name),
    form('"m" + one + ".$"', name),
    "word",
  );
  const place = oneOf(
    variable,
    variable,
    form("$.$", holder, name),
    form("$[$]", holder, key),
    form("$.$.$", holder, name, name),
  );
  const data = oneOf(
    fc.integer({ min: 0, max: 99 }).map(String),
    fc.constantFrom(
      '""',
      '"word"',
      '"7"',
      "true",
      "null",
      "undefined",
      "[1, 2]",
      "{}",
      "new Date(0)",
      "new Thing()",
      "Thing",
    ),
    form("{$: 5}", name),
    form("function () { this.$ = 6; return this.$; }", name, name),
    "function (x) { return x; }",
  );
  const value = oneOf(
    place,
    data,
    data,
    holder,
    form("eval($)", path),
    form("$ || $", place, place),
    form("$ && $", place, place),
  );
  const call = oneOf(
    form("$($)", place, value),
    form("$.call($)", place, value),
    form("$.apply($, $)", place, value, value),
    form(
      "$.$",
      place,
      fc.constantFrom("splice(a, 1)", "indexOf(word)", "charAt(0)", "push(1)", "pop()", "mark(3)", "toUpperCase()"),
    ),
    form("new Array($)", place),
    ...functions.map((callee) => form(`${callee}($)`, value)),
  );
  return fc.letrec((tie) => ({
    block: fc.array(tie("statement"), { minLength: 2, maxLength: 7 }).map((lines) => lines.join("\n")),
    statement: fc.oneof(
      { maxDepth: 2, depthSize: "medium" },
      { weight: 4, arbitrary: form("show($);", oneOf(place, value, call)) },
      { weight: 5, arbitrary: form("$ = $;", place, oneOf(value, value, call)) },
      form("set($, $);", path, value),
      form("delete $;", place),
      form("$;", oneOf(call, "play()")),
      form("if ($) { $ }", oneOf(place, form("$ != null", place)), tie("block")),
      form("with ($) { $ }", holder, tie("block")),
      form("tellTarget ($) { $ }", oneOf(form('"/$"', clipName), '"/m" + _root.one'), tie("block")),
    ),
  })).block;
}

export const sloppyProgram = fc.constantFrom(6, 8).chain((swfVersion) => {
  const block = (locals, functions) => blocks(swfVersion <= 6, locals, functions);
  const source = form(
    `_global.show = function (value) { trace(typeof value == "object" || typeof value == "function" || value.length > 20 ? typeof value : value); };
    function Thing() { this.b = {}; }
    Thing.prototype.mark = function (p) { this.b.a = p; return this.b.a; };
    function leaf(p) { var x = p; $ return x; }
    function typed(p:String) { var t:Thing = p; show(t.mark(p)); return p.charAt(0); }
    function main(p) { var x, hp = 1; $ }
    createEmptyMovieClip("m1", 1); createEmptyMovieClip("m2", 2);
    list = [3]; box = {a: 4}; one = 1; letter = "p"; word = "$"; words = ["a", "$"];
    $ main(a); $ main(box);
    show(a); show(b); show(hp); show(m2.a); show(m2.hp); show(box.a); show(box.hp); show(_global.a);`,
    block(["p", "x"], []),
    block(["p", "x"], ["leaf", "typed"]),
    fc.constantFrom("hp", "Hp", "map", "length"),
    fc.constantFrom("b", "B", "name"),
    block([], ["leaf", "typed"]),
    block([], ["leaf"]),
  );
  return source.map((text) => ({ source: text, swfVersion }));
});
