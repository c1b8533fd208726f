import type { XmlNode } from "./node.js";
import type { Selector } from "./selector.js";

/** The items of an XMLList, with the query that gave them: an assignment past its end adds to what was asked. */
export class NodeList {
  constructor(
    public nodes: XmlNode[] = [],
    public source?: Content,
    public selector?: Selector,
  ) {}
}

/** What stands behind an XML or an XMLList. */
export type Content = XmlNode | NodeList;

export const nodesOf = (content: Content): XmlNode[] => (content instanceof NodeList ? content.nodes : [content]);

export function select(content: Content, selector: Selector): NodeList {
  const found: XmlNode[] = [];
  for (const node of nodesOf(content)) selector.collect(node, found);
  return new NodeList(found, content, selector);
}
