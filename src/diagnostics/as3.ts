import { defineDiagnostic } from "./diagnostic.js";

export const unavailableDefinition = defineDiagnostic(
  {
    code: "as3-unavailable",
    severity: "warning",
    explanation:
      "ActionScript 3 code uses a class or function that is neither among the sources nor in the runtime, which has " +
      "no display list. It is reported once a file. A module under `src/missing` stands in for it, so the rest " +
      "converts and type-checks, and using it throws when the program runs.",
  },
  (name: string) => ({
    message: `${name} is not among the sources, and the ActionScript 3 runtime does not have it.`,
    fix: "Add its folder with --classpath, or write it in the module under src/missing that stands in for it.",
  }),
);

export const displayMember = defineDiagnostic(
  {
    code: "as3-display-list",
    severity: "warning",
    explanation:
      "ActionScript 3's display list is not converted: `Sprite` and `MovieClip` only dispatch events, and serve as a " +
      "document class. The use of any other member is reported once a file, and throws when the program runs.",
  },
  (type: string, member: string) => ({
    message: `${member} is not there: ${type} has no display list, and nothing is drawn.`,
    fix: "Rewrite what this class draws with the DOM or a canvas.",
  }),
);

export const undeclaredName = defineDiagnostic(
  {
    code: "as3-undeclared",
    severity: "warning",
    explanation:
      "ActionScript 3 code uses a name, or a member of a sealed class, that nothing declares. Flash's strict mode " +
      "refused that. It is looked up when the program runs, and throws if it is not there.",
  },
  (name: string, owner?: string) => ({
    message: owner ? `${owner} has no member ${name} that is visible here.` : `Nothing declares ${name}.`,
    fix: "Declare it or correct the name.",
  }),
);

export const foreignXmlMethod = defineDiagnostic(
  {
    code: "as3-xml-method",
    severity: "warning",
    explanation:
      "The code calls a method of XML that ActionScript 3 does not have. `xpath` and the like " +
      "belong to the E4X of ExtendScript or Ejscript. The call throws, as it did in Flash.",
  },
  (name: string) => ({
    message: `XML has no method ${name} in ActionScript 3.`,
    fix: "Write the query with child, descendants and filter.",
  }),
);

export const undefinedConstant = defineDiagnostic(
  {
    code: "as3-config-constant",
    severity: "error",
    explanation:
      "A constant of conditional compilation, such as `CONFIG::debug`, has no value. It is taken to be false, so the " +
      "code that depends on it is left out.",
  },
  (name: string) => ({
    message: `${name} has no value.`,
    fix: `Give it one with --define ${name}=true, or in the config's "define".`,
  }),
);

export const inertMetadata = defineDiagnostic(
  {
    code: "as3-metadata",
    severity: "warning",
    explanation:
      "Metadata becomes a comment. For `[Embed]` and `[Bindable]` Flash's compiler wrote code, which the port lacks.",
  },
  (tag: string) => ({
    message: `[${tag}] is kept as a comment and has no effect.`,
    fix: tag === "Embed" ? "Load the file with URLLoader, or import it." : "Dispatch the change event in a setter.",
  }),
);
