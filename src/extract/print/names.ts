/** What the variables and registers of one function are called in the text. */
import {
  eachExpression,
  eachStatement,
  textOf,
  FIRST_TEMPORARY,
  type FunctionCode,
  type Statement,
} from "../avm1/tree.js";

const WORD = /^[A-Za-z_$][\w$]*$/;
const RESERVED = new Set(
  `break case catch continue default delete do else false finally for function if in instanceof new null return switch this
   throw true try typeof var void while with super not newline tellTarget telltarget ifFrameLoaded`.split(/\s+/),
);

/** Whether it can follow a dot. */
export function isWord(name: string): boolean {
  return WORD.test(name);
}

export function isIdentifier(name: string): boolean {
  return isWord(name) && !RESERVED.has(name);
}

/** An identifier that stands for a name that is none: each other character is written as its code. */
export function spelledOut(name: string): string {
  return `_${name.replace(/[^A-Za-z\d]/g, (character) => `_${character.charCodeAt(0).toString(16)}`)}_`;
}

/** The names of the variables that code reads, writes or declares, in its functions too. */
export function variablesIn(body: readonly Statement[], found = new Set<string>()): Set<string> {
  for (const name of declaredIn(body)) found.add(name);
  eachExpression(body, (node) => {
    const name = node.kind === "variable" ? textOf(node.parts[0]) : undefined;
    if (name !== undefined) found.add(name.split(/[.:/]/)[0]);
    if (node.kind === "action") found.add(node.name);
    if (node.kind === "function") variablesIn(node.code.body, found);
  });
  return found;
}

function declaredIn(body: readonly Statement[]): string[] {
  const names: (string | undefined)[] = [];
  eachStatement(body, (statement) => {
    if (statement.kind === "var") names.push(textOf(statement.name));
    else if (statement.kind === "function") names.push(statement.name);
    else if (statement.kind === "forIn" && statement.declares) names.push(textOf(statement.key.parts[0]));
    else if (statement.kind === "try" && statement.caught?.kind === "variable")
      names.push(textOf(statement.caught.parts[0]));
  });
  return names.filter((name) => name !== undefined);
}

export class Names {
  readonly parameters: string[];
  /** The registers that still need a `var`. */
  readonly undeclared = new Set<number>();
  private readonly registers = new Map<number, string>();
  private readonly locals: Set<string>;

  /** `outer` is absent for a script, whose variables are its timeline's. */
  constructor(
    { parameters, body }: FunctionCode,
    private readonly outer?: Names,
  ) {
    const variables = variablesIn(body);
    const taken = new Set([...variables, ...parameters.map(({ name }) => name)]);
    const numbered = (from: number): string => {
      let number = from;
      while (taken.has(`_loc${number}_`)) number++;
      taken.add(`_loc${number}_`);
      return `_loc${number}_`;
    };
    let hasWith = false;
    eachStatement(body, ({ kind }) => (hasWith ||= kind === "with"));
    this.locals = new Set(
      outer && [...declaredIn(body), ...parameters.flatMap(({ name, register }) => (register ? [] : name))],
    );
    this.parameters = parameters.map(({ name, register }, i) => {
      const isRepeated = parameters.findLastIndex((other) => other.name === name) !== i;
      if (!register && !isRepeated) return this.variable(name)!;
      // No variable and no `with` object can hide a register.
      const text = isIdentifier(name) && !isRepeated && !variables.has(name) && !hasWith ? name : numbered(register);
      if (register) this.registers.set(register, text);
      return text;
    });
    eachExpression(
      body,
      (node) => void (node.kind === "register" && !this.registers.has(node.index) && this.undeclared.add(node.index)),
    );
    for (const index of [...this.undeclared].sort((a, b) => a - b)) {
      this.registers.set(index, numbered(index < FIRST_TEMPORARY ? index : 1));
    }
  }

  get isScript(): boolean {
    return !this.outer;
  }

  register(index: number): string {
    return this.registers.get(index)!;
  }

  /** Undefined for a name that only `eval` can reach. */
  variable(name: string): string | undefined {
    if (isIdentifier(name)) return name;
    return this.locals.has(name) ? spelledOut(name) : this.outer?.variable(name);
  }
}
