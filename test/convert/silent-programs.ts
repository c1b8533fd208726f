/**
 * Random programs that pass objects and missing values around, each written twice: as ActionScript, and as JavaScript
 * in which every access is spelt out to be silent. The second is the oracle for the first.
 */
import fc from "fast-check";

const both = (as, js = as) => ({ as, js });
const compose = (write, ...parts) => both(write(...parts.map(({ as }) => as)), write(...parts.map(({ js }) => js)));
const list = (item, maxLength) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => compose((...texts) => texts.join("\n"), ...items));

const field = fc.constantFrom("a", "b");
const local = fc.constantFrom("x", "y", "p").map((name) => both(name));
const shared = fc.constantFrom("g", "h").map((name) => both(name));
const own = field.map((name) => both(`this.${name}`));
const missing = fc.constantFrom("null", "undefined").map((text) => both(text));

/** `callable` keeps calls from forming a cycle. */
function statements(callable, inMethod) {
  const variable = inMethod ? fc.oneof(local, shared, own) : fc.oneof(local, shared);
  const read = (object) => fc.tuple(object, field).map(([o, name]) => both(`${o.as}.${name}`, `${o.js}?.${name}`));
  const path = fc.oneof(variable, variable, read(variable), read(read(variable)));
  const fresh = fc.oneof(
    fc
      .tuple(fc.oneof(path, missing), fc.oneof(path, missing))
      .map((parts) => compose((a, b) => `{a: ${a}, b: ${b}}`, ...parts)),
    fc.constant(both("{a: {a: {}, b: {}}, b: {}}")),
    ...(callable.includes("Node") ? [path.map((value) => compose((text) => `new Node(${text})`, value))] : []),
  );
  const functions = callable.filter((name) => name !== "Node");
  const calls = functions.map((name) =>
    fc
      .tuple(variable, path)
      .map(([receiver, argument]) =>
        name === "visit"
          ? both(`${receiver.as}.visit(${argument.as})`, `${receiver.js}?.visit?.(${argument.js})`)
          : compose((text) => `${name}(${text})`, argument),
      ),
  );
  const value = fc.oneof(
    path,
    fresh,
    fresh,
    missing,
    ...calls,
    fc.tuple(path, path).map((parts) => compose((a, b) => `${a} || ${b}`, ...parts)),
  );
  const simpleTest = fc
    .tuple(
      path,
      fc.constantFrom("$", "!$", "$ != null", "$ == null", "$ == undefined", "$ !== undefined", "$ instanceof Node"),
    )
    .map(([tested, form]) => compose((text) => form.replace("$", text), tested));
  const test = fc.oneof(
    simpleTest,
    fc
      .tuple(simpleTest, fc.constantFrom("&&", "||"), simpleTest)
      .map(([a, op, b]) => compose((l, r) => `${l} ${op} ${r}`, a, b)),
  );
  return fc.letrec((tie) => ({
    block: list(tie("statement"), 4),
    statement: fc.oneof(
      { maxDepth: 3 },
      path.map((shown) => compose((text) => `trace(${text} == null);`, shown)),
      fc.tuple(variable, value).map((parts) => compose((a, b) => `${a} = ${b};`, ...parts)),
      fc
        .tuple(fc.constantFrom("x", "y"), value)
        .map(([name, init]) => compose((text) => `var ${name} = ${text};`, init)),
      fc
        .tuple(path, field, fc.oneof(path, missing, fc.constant(both("{}"))))
        .map(([o, name, v]) => both(`${o.as}.${name} = ${v.as};`, `(${o.js} ?? {}).${name} = ${v.js};`)),
      fc.tuple(path, field).map(([o, name]) => both(`delete ${o.as}.${name};`, `delete ${o.js}?.${name};`)),
      ...calls.map((call) => call.map((made) => compose((text) => `${text};`, made))),
      fc
        .tuple(test, tie("block"), tie("block"))
        .map((parts) => compose((t, a, b) => `if (${t}) { ${a} } else { ${b} }`, ...parts)),
      fc.tuple(test, tie("block")).map((parts) => compose((t, a) => `if (${t}) { ${a} }`, ...parts)),
      fc
        .tuple(test, inMethod === "constructor" ? fc.constant(both("")) : path)
        .map((parts) => compose((t, v) => `if (${t}) return ${v};`, ...parts)),
      fc
        .tuple(fc.integer({ min: 0, max: 999 }), tie("block"), test, fc.constantFrom("break", "continue"), tie("block"))
        .map(([n, a, t, jump, b]) =>
          compose(
            (first, when, rest) => `for (var i${n} = 0; i${n} < 2; i${n}++) { ${first} if (${when}) ${jump}; ${rest} }`,
            a,
            t,
            b,
          ),
        ),
      tie("block").map((body) =>
        compose((text) => `try { ${text} if (g) throw 1; x = {}; } catch (e) { trace(e); }`, body),
      ),
      fc
        .tuple(fc.constantFrom("x", "y"), missing)
        .map(([name, gone]) => both(`later = function () { trace(${name} == null); ${name} = ${gone.as}; };`)),
      fc.constant(both("later();", "later?.();")),
    ),
  })).block;
}

const body = (callable, inMethod) =>
  statements(callable, inMethod).map((code) => compose((text) => `${text}\nvar x, y;`, code));

export const silentProgram = fc
  .tuple(body([], false), body(["leaf"], "constructor"), body(["leaf"], true), body(["leaf", "Node", "visit"], false))
  .map((parts) =>
    compose(
      (leaf, construct, visit, main) => `var g = {a: {}, b: {}}; var h; var later;
        function leaf(p) { ${leaf} }
        function Node(p) { this.a = {}; ${construct} }
        Node.prototype.visit = function (p) { ${visit} };
        function main(p) { ${main} }
        h = new Node(g); main(h); h.visit(g); main(g);`,
      ...parts,
    ),
  )
  .map(({ as, js }) => ({ as, js: js.replace("h.visit(g); main", "h?.visit?.(g); main") }));
