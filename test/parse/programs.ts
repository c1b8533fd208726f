/** Random ActionScript for property tests. */
import fc from "fast-check";

const oneOf = (...choices) => fc.constantFrom(...choices);
const many = (item, separator, maxLength = 3) => fc.array(item, { maxLength }).map((items) => items.join(separator));

/** A template whose holes are filled by arbitraries. */
function text(strings, ...holes) {
  return fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));
}

const variable = oneOf("a", "b", "count", "let", "await", "timeline", "keys");
const property = oneOf("x", "items", "length", "_x", "name", "default");
const annotation = oneOf("", "", ":Number", ":String", ":Object", ":Array", ":MovieClip");
const comment = oneOf("", "", "", "// note\n", "/* note */ ", "/** doc */\n", "\n\n");
const operator = oneOf(..."+ - * / % < <= == != === && || & >> <> and or add eq lt instanceof".split(" "));
const literal = oneOf("0", "1.5", "0xFF", "017", '"s"', "'\\101'", '"</script>${x}`"', "true", "null", "undefined");

const { statements, expression } = fc.letrec((tie) => {
  const value = tie("expression");
  const block = text`{ ${tie("statements")} }`;
  const args = many(text`${comment}${value}`, ", ", 2);
  const member = text`${oneOf("this", "_root", "_global", "a", "b.x")}.${property}`;
  const target = fc.oneof(variable, member, text`${variable}[${value}]`);
  const recursive = (depthIdentifier, ...choices) =>
    fc.oneof({ maxDepth: 3, depthSize: "medium", depthIdentifier }, ...choices);
  return {
    expression: recursive(
      "code",
      fc.oneof(literal, variable, member),
      text`(${value} ${operator} ${value})`,
      text`(${oneOf("!", "-", "not ", "typeof ", "~")}(${value}))`,
      text`(${value} ? ${value} : ${value})`,
      text`${oneOf("a", "b.m", "this.m", "String", "Math.max", "eval", "a.push")}(${value})`,
      text`new ${oneOf("Array", "Object", "Shape", "a")}(${args})`,
      text`[${args}]`,
      text`({ ${comment}${property}: ${value} })`,
      text`(function (${variable}${annotation}) ${block})`,
    ),
    statement: recursive(
      "code",
      text`trace(${variable});`,
      text`var ${variable}${annotation} = ${value};`,
      text`${target} ${oneOf("=", "+=", "|=")} ${value};`,
      text`${target}++;`,
      text`delete ${target};`,
      text`if (${value}) ${block} ${comment} else ${block}`,
      text`while (${value}) { ${tie("statement")} ${oneOf("break;", "continue;")} }`,
      text`for (var i = 0; i < ${value}; i++) ${block}`,
      text`for (${oneOf("var key", "a")} in ${value}) ${block}`,
      text`switch (${value}) { case ${literal}: ${tie("statement")} break; default: ${tie("statement")} }`,
      text`try ${block} catch (e${oneOf("", ":Error")}) ${block} finally { }`,
      text`with (${variable}) ${block}`,
      text`function ${oneOf("f", "g")}(${variable}) { ${tie("statement")} return ${value}; }`,
    ),
    statements: many(text`${comment}${tie("statement")}`, "\n"),
  };
});

export const script = text`function Shape(a) { this.x = a; ${statements} }
${oneOf("", "Shape.prototype = new MovieClip();")}
${comment}Shape.prototype.m = function (b) { ${statements} };
Shape.prototype.items = ${expression};
${statements}`;

export const classFile = text`${comment}${oneOf("", "dynamic ")}class Sample ${oneOf("", "extends MovieClip")} {
  ${comment}${oneOf("", "private ", "static ")}var count${annotation} = ${literal};
  function Sample(a${annotation}) { ${statements} }
  ${comment}function m(b${annotation}) { ${statements} return ${expression}; }
  function get size()${annotation} { return ${expression}; }
}`;

const debris = oneOf(
  "",
  "",
  "{",
  "}",
  "(",
  '"',
  "/*",
  "#",
  "§§push(",
  "@",
  "<a>",
  "\\",
  ".",
  ":",
  "class ",
  "super",
  "this",
);

/** Valid text with a few pieces cut out or put in. */
export function mangled(source) {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), debris), { minLength: 1, maxLength: 3 });
  return fc.tuple(source, edits).map(([valid, changes]) =>
    changes.reduce((current, [place, length, inserted]) => {
      const at = place % current.length;
      return current.slice(0, at) + inserted + current.slice(at + length);
    }, valid),
  );
}
