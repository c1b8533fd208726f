import { defineVisible } from "../../language/values.js";
import { lookUp } from "../library/names.js";
import { ChildList } from "./child-list.js";
import { DisplayNode } from "./node.js";
import { isRemovedReference } from "./removed.js";

/** A node with children, each of which its object shows as a property. */
export abstract class ContainerNode extends DisplayNode {
  private readonly childList = new ChildList();
  private namesakes: Map<string, DisplayNode[]> | undefined = undefined;

  override get children(): readonly DisplayNode[] {
    return this.childList.nodes;
  }

  get topChild(): DisplayNode | undefined {
    return this.childList.top;
  }

  childAt(depth: number): DisplayNode | undefined {
    return this.childList.atDepth(depth);
  }

  childNamed(name: string): DisplayNode | undefined {
    const namesakes = this.namesakes && lookUp(this.namesakes, name);
    return namesakes && lowest(namesakes);
  }

  add(child: DisplayNode, depth: number): void {
    child.parent = this;
    this.insert(child, depth);
    this.bind(child);
  }

  detach(child: DisplayNode): void {
    this.extract(child);
    this.unbind(child);
  }

  /** Trades places with whatever is at that depth. */
  moveChild(child: DisplayNode, depth: number): void {
    const other = this.childAt(depth);
    if (other === child) return;
    this.extract(child);
    if (other) {
      this.extract(other);
      this.insert(other, child.depth);
    }
    this.insert(child, depth);
  }

  renameChild(child: DisplayNode, name: string): void {
    this.unbind(child);
    child.name = name;
    this.bind(child);
  }

  private insert(child: DisplayNode, depth: number): void {
    child.depth = depth;
    this.childList.insert(child);
    this.contentChanged();
  }

  private extract(child: DisplayNode): void {
    this.childList.remove(child);
    this.contentChanged();
  }

  /**
   * A variable hides a child of the same name and outlives it. So the child's property is an accessor, which an
   * assignment replaces with a variable.
   */
  private bind(child: DisplayNode): void {
    const { name } = child;
    const holder = this.object;
    if (!child.object || !holder) return;
    this.namesakes ??= new Map();
    const known = this.namesakes.get(name);
    if (known) return void known.push(child);
    const namesakes = [child];
    this.namesakes.set(name, namesakes);

    const variable = Object.getOwnPropertyDescriptor(holder, name);
    if (!variable) {
      Reflect.defineProperty(holder, name, {
        get: () => lowest(namesakes).object,
        set: childSetter(name),
        enumerable: true,
        configurable: true,
      });
    } else if (isRemovedReference(variable.value, child)) {
      Reflect.set(holder, name, child.object);
    }
  }

  private unbind(child: DisplayNode): void {
    const namesakes = child.object && this.namesakes?.get(child.name);
    if (!namesakes) return;
    if (namesakes.length > 1) return void namesakes.splice(namesakes.indexOf(child), 1);
    this.namesakes!.delete(child.name);
    if (Object.getOwnPropertyDescriptor(this.object, child.name)?.get) Reflect.deleteProperty(this.object!, child.name);
  }
}

export function childSetter(name: string): (this: object, value: unknown) => void {
  return function (value) {
    defineVisible(this, name, value);
  };
}

function lowest(nodes: DisplayNode[]): DisplayNode {
  return nodes.length === 1 ? nodes[0] : nodes.reduce((low, node) => (node.depth < low.depth ? node : low));
}
