import { closest, distance } from "fastest-levenshtein";
import { defineDiagnostic } from "./diagnostic.js";

export const missingClass = defineDiagnostic(
  {
    code: "missing-class",
    severity: "warning",
    explanation:
      "A class is named but is neither among the inputs nor on the classpath. The output gets a placeholder module, which types its instances loosely and reports its name if the program constructs it.",
  },
  (name: string) => ({
    message: `Class ${name} was not found.`,
    fix: "Add the folder that holds its package with --classpath, or fill in the placeholder module.",
  }),
);

export const missingMain = defineDiagnostic(
  {
    code: "missing-main",
    severity: "error",
    explanation: "`--main` must name a class that has a static `main` method.",
  },
  (name: string, exists: boolean) => ({
    message: exists ? `Class ${name} has no static function main.` : `The main class ${name} was not found.`,
    fix: "Give --main the full name, with its package, of a class that has `static function main()`.",
  }),
);

export const intrinsicBuiltin = defineDiagnostic(
  {
    code: "intrinsic-ignored",
    severity: "info",
    explanation:
      "An `intrinsic` class only describes another. Where the runtime or the project has that class, no module is written.",
  },
  (name: string) => ({
    message: `${name} is already defined, so this intrinsic declaration is not converted.`,
    fix: "Nothing to do. Leave the file out of the inputs to silence this.",
  }),
);

export const inheritanceCycle = defineDiagnostic(
  {
    code: "inheritance-cycle",
    severity: "error",
    explanation: "A class extends itself, directly or through others. It is converted without that parent.",
  },
  (name: string) => ({
    message: `${name} inherits from itself.`,
    fix: "Name another parent, with its package if it shares this class's name.",
  }),
);

export const duplicateMember = defineDiagnostic(
  {
    code: "duplicate-member",
    severity: "error",
    explanation: "A class defines one method twice, which Flash's compiler refuses too. The first is kept.",
  },
  (name: string) => ({ message: `${name} is already defined in this class.`, fix: "Remove or rename one of the two." }),
);

export const unknownName = defineDiagnostic(
  {
    code: "unknown-name",
    severity: "warning",
    explanation:
      "A bare name in a class is no local, member, class or global that the converter can see. As in Flash, it is looked up on `_root` when the code runs.",
  },
  (name: string) => ({
    message: `Nothing declares ${name}; it is taken as a variable of _root.`,
    fix: `Declare it, or write this.${name} or _global.${name} to say where it lives.`,
  }),
);

export const misplacedCode = defineDiagnostic(
  {
    code: "misplaced-code",
    severity: "error",
    explanation:
      "`on()` and `onClipEvent()` belong to a button or an instance, and a class or an `#initclip` block to the top of a file. Elsewhere they are left out.",
  },
  () => ({
    message: "This block cannot stand here, and is left out.",
    fix: "Move it to a file of its own. For a handler, name that file as an instance's script in the config.",
  }),
);

export const sceneIgnored = defineDiagnostic(
  {
    code: "scene-ignored",
    severity: "warning",
    explanation:
      "Flash joins scenes into one timeline when it publishes, and only the FLA knows where each starts. A label still works; a frame number counts from the start of the movie.",
  },
  () => ({ message: "The scene name is ignored.", fix: "Go to a frame label instead." }),
);

export const sharedInitialiser = defineDiagnostic(
  {
    code: "shared-initialiser",
    severity: "info",
    explanation:
      "Flash evaluates a field's initialiser once and puts the value on the prototype, so all instances share one array or object. The output does the same with `onPrototype`.",
  },
  (name: string) => ({
    message: `All instances share the object in ${name}.`,
    fix: "If each should have its own, assign it in the constructor.",
  }),
);

export const lateSuper = defineDiagnostic(
  {
    code: "late-super",
    severity: "info",
    explanation:
      "JavaScript wants `super()` once, before any use of `this`. To keep Flash's order, the class extends `withoutConstructor(Parent)` and runs the parent's constructor itself where the source did.",
  },
  (name: string) => ({
    message: `${name} runs its parent's constructor late, conditionally or not at all.`,
    fix: "If the order does not matter, extend the parent directly and call super() first.",
  }),
);

export const unavailableApi = defineDiagnostic(
  {
    code: "unavailable-api",
    severity: "warning",
    explanation: "The code uses a part of Flash that a browser cannot provide. [The API table](api.md) lists them.",
  },
  (name: string, reason: string) => ({
    message: `${name} is not available: ${reason}`,
    fix: "Remove the use, or replace it with a browser API after converting.",
  }),
);

export const partialApi = defineDiagnostic(
  {
    code: "partial-api",
    severity: "info",
    explanation:
      "The code uses a part of Flash that works in part. It is reported once a file; [the API table](api.md) has the details.",
  },
  (name: string, how: string) => ({
    message: `${name} works in part: ${how}`,
    fix: "Check that the program does not need the rest.",
  }),
);

export const callerUnavailable = defineDiagnostic(
  {
    code: "arguments-caller",
    severity: "warning",
    explanation: "JavaScript modules cannot see who called a function, so `arguments.caller` is `null`.",
  },
  () => ({
    message: "arguments.caller is not known in the output.",
    fix: "Pass what the function needs as an argument.",
  }),
);

export const missingSymbol = defineDiagnostic(
  {
    code: "missing-symbol",
    severity: "warning",
    explanation: "The code attaches a linkage name that the library does not have. As in Flash, nothing is attached.",
  },
  (linkage: string, known: string[]) => {
    const nearest = known.length > 0 ? closest(linkage, known) : undefined;
    const isNear = nearest !== undefined && distance(linkage, nearest) <= 2;
    return {
      message: `The library has no symbol ${JSON.stringify(linkage)}.`,
      fix: isNear
        ? `Did you mean ${JSON.stringify(nearest)}?`
        : "Add it to `library` in the config, or export it from the movie.",
    };
  },
);

export const prototypeReplaced = defineDiagnostic(
  {
    code: "prototype-replaced",
    severity: "warning",
    explanation: "The `prototype` of a JavaScript class is fixed, so the output ignores an assignment to it.",
  },
  () => ({
    message: "The prototype of a class cannot be replaced; this assignment does nothing.",
    fix: "Use `extends`, or add the members to the existing prototype.",
  }),
);

export const conversionFailed = defineDiagnostic(
  {
    code: "conversion-failed",
    severity: "error",
    explanation:
      "The converter itself failed on this function, statement or class. Its code stays as a comment, and throws when it is reached. The rest is converted.",
  },
  (cause: string) => ({
    message: `The converter failed on this code: ${cause}`,
    fix: "This is a fault of as2ts. Please report it with the file, and port this part by hand meanwhile.",
  }),
);

export const bareParent = defineDiagnostic(
  {
    code: "bare-parent",
    severity: "info",
    explanation:
      "In a prototype method, a bare name belongs to the timeline that defined the method. For `#initclip` code that is `_root`, which has a parent only inside another movie.",
  },
  () => ({
    message: "This _parent is that of _root, not that of the instance.",
    fix: "If the instance's parent is meant, write this._parent.",
  }),
);
