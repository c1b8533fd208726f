/** Takes an edit of one class into a finished analysis, without going over the rest of the program. */
import type { ClassDeclaration, FieldDefinition, MethodDefinition, Span } from "../parse/ast.js";
import type { ClassUnit } from "../prepare/program.js";
import { type Analysis, conclude, study } from "./analyze.js";
import { bindUnit } from "./bind/units.js";
import { declareMember } from "./classes/members.js";
import type { FunctionInfo, Unit } from "./model.js";

type Definition = FieldDefinition | MethodDefinition;

const CODE_LISTS = [
  "roots",
  "functions",
  "nodes",
  "calls",
  "accesses",
  "names",
  "writes",
  "objects",
  "enumerated",
] as const;

/**
 * Afterwards the analysis serves for that class's module alone, and only as a draft: it still allows for whatever the
 * replaced code did, and does not follow the edit into other code. False where the edit takes away or changes a
 * declaration, which other code may rest on.
 */
export function revise(analysis: Analysis, unit: Unit, edited: ClassUnit): boolean {
  const info = unit.info!;
  const [before, after] = [unit.classUnit!, edited].map(({ declaration }) => definitionsOf(declaration));
  if (!before || !after || info.prototypal || !keepsHeading(unit.classUnit!, edited)) return false;
  if ([...before.keys()].some((signature) => !after.has(signature))) return false;

  Object.assign(unit, { classUnit: edited, imports: edited.imports });
  info.declaration = edited.declaration;
  analysis.survey.add([unit]);
  if (info.constructorFn?.node?.implied) info.constructorFn = undefined;
  for (const [signature, definition] of after) {
    const old = before.get(signature);
    if (old) carryOver(old, definition, unit, analysis);
    else declareMember(definition, unit, analysis);
  }

  // The passes go by the unit's lists, which for the time being hold the new code alone.
  unit.functions.splice(0, Infinity, ...unit.functions.filter((fn) => isKept(fn, unit)));
  const putBack = CODE_LISTS.map((name) => setAside(unit[name]));
  unit.fieldValues.clear();
  bindUnit(unit, analysis);
  study([unit], [info], analysis, analysis);
  for (const undo of putBack) undo();
  Object.assign(analysis, conclude(analysis, analysis));
  return true;
}

function textOf({ sourceFile, start, end }: Span, upTo = end): string {
  return sourceFile.text.slice(start, upTo);
}

/** By the text that declares them, without a method's body or a field's value. Undefined where two are alike. */
function definitionsOf({ body }: ClassDeclaration): Map<string, Definition> | undefined {
  const definitions = body.filter((node) => node.type !== "IncludeDirective");
  const signatureOf = (node: Definition): string =>
    textOf(node, (node.type === "MethodDefinition" ? node.value.body : node.value)?.start).replace(/[\s=;]+$/, "");
  const bySignature = new Map(definitions.map((node) => [signatureOf(node), node]));
  return bySignature.size === definitions.length ? bySignature : undefined;
}

function keepsHeading(old: ClassUnit, edited: ClassUnit): boolean {
  const headingOf = ({ declaration: { kind, dynamic, intrinsic, id, superClass, interfaces } }: ClassUnit): string =>
    [kind, dynamic, intrinsic, id.name, superClass?.name, ...interfaces.map(({ name }) => name)].join();
  return (
    headingOf(old) === headingOf(edited) &&
    old.imports.every(({ name }) => edited.imports.some((other) => other.name === name))
  );
}

/** The member stays, with all that is known of its uses. A method whose text has changed loses its body. */
function carryOver(old: Definition, definition: Definition, { info }: Unit, { methods }: Analysis): void {
  if (definition.type === "FieldDefinition") {
    const member = (definition.static ? info!.statics : info!.members).get(definition.key.name);
    if (member?.field === old) member.field = definition;
    return;
  }
  const fn = methods.get(old as MethodDefinition);
  if (!fn) return;
  methods.set(definition, fn);
  if (textOf(old) === textOf(definition)) return;
  fn.node = undefined;
  fn.variables.length = 0;
  for (const parameter of fn.parameters) parameter.writes = 1;
}

/** The initialisers of the fields are always bound again. */
function isKept(fn: FunctionInfo, unit: Unit): boolean {
  return fn.parent ? isKept(fn.parent, unit) : fn.node !== undefined && fn !== unit.initialiser;
}

/** Empties the list, and gives a function that puts its items back. */
function setAside(list: unknown[]): () => void {
  const items = list.splice(0);
  return () => items.forEach((item) => list.push(item));
}
