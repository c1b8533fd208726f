import type { ClassDeclaration, Declaration, FunctionDeclaration, Statement } from "../parse/ast.js";
import { isDeclaration } from "../parse/walk.js";
import { ANY, FUNCTION, NAMESPACE } from "./builtins.js";
import { namespaceAccess, type Slot, type Type } from "./model.js";
import type { As3Program } from "./program.js";

const ACCESS = /^(public|private|protected|internal)$/;
const OTHER_MODIFIERS = /^(static|final|override|dynamic|native|virtual)$/;

/** The members of this namespace have it in their names, so that they cannot be taken for a Proxy's own. */
export const PROXY_NAMESPACE = "flash_proxy";
export const proxyName = (name: string): string => `${PROXY_NAMESPACE}_${name}`;

/** The name of the user namespace that a definition is in. */
export function namespaceOf({ modifiers }: Declaration): string | undefined {
  return modifiers.find((word) => !ACCESS.test(word) && !OTHER_MODIFIERS.test(word));
}

/** The slots of a declaration. The caller resolves the types of variables and the signatures of functions. */
export function slotsOf(node: Exclude<Declaration, ClassDeclaration>, facts: Partial<Slot>, type: Type): Slot[] {
  const named = (name: string): Omit<Slot, "kind"> => ({
    name,
    key: name,
    type,
    access: "public",
    declaration: node,
    ...facts,
  });
  if (node.type === "FunctionDeclaration") return [{ ...named(node.name), kind: "function", isConst: true }];
  if (node.type === "VariableDeclaration") {
    return node.bindings.map((binding) => ({
      ...named(binding.name),
      kind: "variable",
      binding,
      isConst: node.isConst,
    }));
  }
  const home = facts.owner?.qualifiedName ?? facts.packageName ?? facts.file?.id;
  const alias = node.init?.type === "Identifier" ? facts.file?.definitions.get(node.init.name) : undefined;
  const written = node.init?.type === "Literal" ? String(node.init.value) : (alias as Slot | undefined)?.uri;
  const uri = written ?? (home ? `${home}:${node.name}` : node.name);
  return [{ ...named(node.name), kind: "namespace", uri, isConst: true, isStatic: facts.owner !== undefined }];
}

export function isConstructor(node: Statement, { name }: Type): node is FunctionDeclaration {
  return (
    node.type === "FunctionDeclaration" && node.name === name && !node.accessor && !node.modifiers.includes("static")
  );
}

export const constructorOf = (type: Type): FunctionDeclaration | undefined =>
  type.declaration?.body.find((node) => isConstructor(node, type));

/** A namespace that cannot be found, or that the player defines, hides nothing. */
function accessOf(node: Declaration, owner: Type, program: As3Program): string {
  const name = namespaceOf(node);
  if (!name) return owner.isInterface ? "public" : (node.modifiers.find((word) => ACCESS.test(word)) ?? "internal");
  const inherited = owner.lineage.flatMap((type) => type.findStatic(name) ?? []);
  const { uri } = (inherited[0] ?? program.lookUp(name, owner.file!) ?? {}) as Partial<Slot>;
  return uri === undefined ? "public" : namespaceAccess(uri);
}

export function declareMembers(owner: Type, program: As3Program): void {
  const file = owner.file!;
  const nodes = owner.declaration!.body.filter(isDeclaration);
  // Namespaces come first, since the other members may be in them.
  const isNamespace = (node: Declaration): number => Number(node.type === "NamespaceDeclaration");
  for (const node of nodes.toSorted((a, b) => isNamespace(b) - isNamespace(a))) {
    if (node.type === "ClassDeclaration") continue;
    const signature = node.type === "FunctionDeclaration" ? program.signatureOf(node, file) : undefined;
    if (isConstructor(node as Statement, owner)) {
      owner.construct = signature;
      continue;
    }
    const facts = { owner, file, isStatic: node.modifiers.includes("static"), access: accessOf(node, owner, program) };
    for (const slot of slotsOf(node, facts, signature ? FUNCTION : NAMESPACE)) {
      if (namespaceOf(node) === PROXY_NAMESPACE) slot.name = slot.key = proxyName(slot.name);
      if (slot.binding) slot.type = program.typeOf(slot.binding.annotation, file);
      if (node.type !== "FunctionDeclaration" || !node.accessor) owner.slots.push({ ...slot, signature });
      else
        addAccessor(
          { ...slot, type: (node.accessor === "get" ? signature!.result : signature!.params[0]) ?? ANY },
          node,
        );
    }
  }
}

/** A getter and a setter are one member in TypeScript, as visible as the more visible of the two. */
function addAccessor(slot: Slot, node: FunctionDeclaration): void {
  const { owner, name, isStatic, access } = slot;
  const isPair = (other: Slot): boolean =>
    other.name === name &&
    other.isStatic === isStatic &&
    other.accessors !== undefined &&
    !other.accessors[node.accessor!];
  const pair = owner!.slots.find(isPair);
  if (!pair) {
    owner!.slots.push({ ...slot, kind: "accessor", isConst: false, accessors: { [node.accessor!]: node } });
    return;
  }
  pair.accessors![node.accessor!] = node;
  if (access === "public" || pair.access === "private") pair.access = access;
  if (node.accessor === "get") pair.type = slot.type;
}
