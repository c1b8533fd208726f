/** What a name may hold, going by the text alone. It serves where types are not known yet. Members go by name. */
import { append, getOrCreate } from "../collections.js";
import { postOrder } from "../graphs.js";
import type { Expression, FunctionNode, Identifier, Node, SourceFile } from "../parse/ast.js";
import { isFunction } from "../parse/nodes.js";
import { forEachChild } from "../parse/walk.js";
import { BUILTIN_MEMBER_NAMES } from "./classes/builtins.js";
import { declaredNames, dottedName, isNullish, lastName, propertyName, stringValue, variableOf } from "./syntax.js";

const NUMERIC_MEMBERS = /^(length|_(x|y|[xy]scale|[xy]mouse|width|height|rotation|alpha|(current|total)frames?))$/;
const NUMERIC_CALLS = /^(Math\.\w+|random|int|Number|parseInt|getTimer|.*\b(getNextHighestDepth|getDepth))$/;

/** A variable, or all the members of one name. */
class Holder {
  readonly values: Expression[] = [];
  /** It may be given a value that the text does not show. */
  isOpen = false;
}

type Source = Holder | Expression;
type Locals = readonly Map<string, Holder>[];

const spotOf = ({ start, name }: Identifier): string => `${start} ${name}`;

export class NameValues {
  private readonly members = new Map<string, Holder>();
  /** By place, so that a bound node finds what its parsed one meant. */
  private readonly locals = new Map<SourceFile, Map<string, Holder>>();
  private readonly parameters: { name: string | undefined; holders: Holder[] }[] = [];
  private readonly calls = new Map<string | undefined, Expression[][]>();
  /** The names that are read other than to call them. */
  private readonly taken = new Set<string | undefined>();
  private readonly leaves = new Map<Source, Source[]>();

  /** `isSpelled`: a text or the stage has this name, through which anything may be stored or called. */
  constructor(
    trees: readonly Node[],
    private readonly isSpelled: (name: string) => boolean,
  ) {
    for (const tree of trees) this.visit(tree, []);
    for (const { name, holders } of this.parameters) {
      const isOpen = name === undefined || this.taken.has(name) || /^on[A-Z]/.test(name) || isSpelled(name);
      for (const [index, holder] of holders.entries()) {
        holder.isOpen ||= isOpen;
        for (const args of this.calls.get(name) ?? []) if (args[index]) holder.values.push(args[index]);
      }
    }
  }

  /** Whenever it has a value, that is a number. */
  isNumeric(node: Expression): boolean {
    return this.leavesOf(node).every((leaf) => !(leaf instanceof Holder) && (isSum(leaf) || givesNumber(leaf)));
  }

  /** Absent unless every value that it can have is a text that is written out. */
  textsOf(node: Expression): string[] | undefined {
    const texts = this.leavesOf(node).map((leaf) => (leaf instanceof Holder ? undefined : stringValue(leaf)));
    return texts.every((text) => text !== undefined) ? texts : undefined;
  }

  /** What its values come from: open holders, and expressions that do more than pass a value on. */
  private leavesOf(node: Expression): Source[] {
    const isLeaf = (source: Source): boolean =>
      source instanceof Holder
        ? source.isOpen || source.values.length === 0
        : isSum(source) || (!isNullish(source) && this.sourcesOf(source).length === 0);
    const start = this.holderOf(node) ?? node;
    return getOrCreate(this.leaves, start, () => postOrder([start], (one) => this.sourcesOf(one)).filter(isLeaf));
  }

  private sourcesOf(source: Source): Source[] {
    if (source instanceof Holder) return source.isOpen ? [] : source.values;
    if (source.type === "ConditionalExpression") return [source.consequent, source.alternate];
    if (source.type === "AssignmentExpression" && source.operator === "=") return [source.right];
    if (isSum(source)) return [source.left, source.right];
    const holder = isNullish(source) || givesNumber(source) ? undefined : this.holderOf(source);
    return holder ? [holder] : [];
  }

  private holderOf(node: Expression): Holder | undefined {
    const local = node.type === "Identifier" ? this.locals.get(node.sourceFile)?.get(spotOf(node)) : undefined;
    const name = lastName(node);
    if (!local && variableOf(node)) return new Holder();
    return local ?? (name === undefined || NUMERIC_MEMBERS.test(name) ? undefined : this.member(name));
  }

  private member(name: string): Holder {
    const isOpen = BUILTIN_MEMBER_NAMES.has(name) || this.isSpelled(name);
    return getOrCreate(this.members, name, () => Object.assign(new Holder(), { isOpen }));
  }

  /** `storedAs`: the name that the node is the value of. */
  private visit(node: Node, scopes: Locals, storedAs?: string): void {
    const place = (target: Expression): Holder | undefined => {
      if (target.type === "Identifier") this.resolve(target, scopes);
      else forEachChild(target, (child) => this.visit(child, scopes));
      return this.holderOf(target);
    };
    const store = (holder: Holder | undefined, name: string | undefined, value: Expression | null): void => {
      if (!value) return;
      holder?.values.push(value);
      this.visit(value, scopes, name);
    };
    const open = (holder: Holder | undefined): void => void (holder && (holder.isOpen = true));
    switch (node.type) {
      case "Identifier":
      case "MemberExpression":
        this.taken.add(lastName(node));
        return void place(node);
      case "CallExpression":
      case "NewExpression":
        append(this.calls, lastName(node.callee), node.arguments);
        if (lastName(node.callee)) place(node.callee);
        else this.visit(node.callee, scopes);
        return node.arguments.forEach((argument) => this.visit(argument, scopes));
      case "AssignmentExpression":
        place(node.left)?.values.push(node.operator === "=" ? node.right : node);
        return this.visit(node.right, scopes, lastName(node.left));
      case "UpdateExpression":
        return void place(node.argument)?.values.push(node);
      case "VariableDeclarator":
        return store(place(node.id), node.id.name, node.init);
      case "Property":
        return store(this.member(propertyName(node)), propertyName(node), node.value);
      case "FieldDefinition":
        return store(this.member(node.key.name), node.key.name, node.value);
      case "MethodDefinition":
        // The callers of a class's method may be outside the program.
        open(this.member(node.key.name));
        break;
      case "FunctionDeclaration":
        open(place(node.id));
        return this.visitFunction(node, scopes, node.id.name);
      case "ForInStatement":
        open(place(node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left));
        break;
      case "CatchClause":
        return this.visit(node.body, [new Map([[node.param.name, new Holder()]]), ...scopes]);
    }
    if (isFunction(node)) this.visitFunction(node, scopes, storedAs);
    else forEachChild(node, (child) => this.visit(child, scopes));
  }

  private visitFunction(node: FunctionNode, scopes: Locals, name: string | undefined): void {
    const own = new Map(node.params.map((parameter) => [parameter.name, new Holder()]));
    this.parameters.push({ name, holders: node.params.map((parameter) => own.get(parameter.name)!) });
    declaredNames(node.body, (id) => void getOrCreate(own, id.name, () => new Holder()));
    this.visit(node.body, [own, ...scopes]);
  }

  private resolve(node: Identifier, scopes: Locals): void {
    const holder = scopes.find((scope) => scope.has(node.name))?.get(node.name);
    if (holder) getOrCreate(this.locals, node.sourceFile, () => new Map()).set(spotOf(node), holder);
  }
}

function isSum(node: Expression): node is Expression & { left: Expression; right: Expression } {
  return (node.type === "BinaryExpression" || node.type === "AssignmentExpression") && node.operator.startsWith("+");
}

function givesNumber(node: Expression): boolean {
  switch (node.type) {
    case "Literal":
      return typeof node.value === "number";
    case "UpdateExpression":
      return true;
    case "UnaryExpression":
    case "BinaryExpression":
    case "AssignmentExpression":
      return /^([-*/%&|^~]|<<|>>>?)=?$/.test(node.operator);
    case "CallExpression":
      return NUMERIC_CALLS.test(dottedName(node.callee)?.join(".") ?? lastName(node.callee) ?? "");
    default:
      return NUMERIC_MEMBERS.test(lastName(node) ?? "");
  }
}
