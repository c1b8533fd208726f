export type CssRule = [selector: string, declarations: [name: string, value: string][]];

/** Reads Flash's subset of CSS: lists of simple selectors, each with a block. Undefined if it is malformed. */
export function parseCss(css: string): CssRule[] | undefined {
  const rules: CssRule[] = [];
  const blocks = css.replace(/\/\*[^]*?(?:\*\/|$)/g, "").split("}");
  if (blocks[blocks.length - 1].trim() === "") blocks.pop();
  for (const block of blocks) {
    const open = block.indexOf("{");
    if (open < 0) return undefined;
    const selectors = block
      .slice(0, open)
      .split(",")
      .map((selector) => selector.trim());
    const declarations = parseDeclarations(block.slice(open + 1));
    if (!declarations || selectors.some((selector) => !/^\S+$/.test(selector))) return undefined;
    for (const selector of selectors) rules.push([selector, declarations]);
  }
  return rules;
}

function parseDeclarations(block: string): CssRule[1] | undefined {
  const declarations: CssRule[1] = [];
  for (const declaration of block.split(";")) {
    if (declaration.trim() === "") continue;
    const colon = declaration.indexOf(":");
    if (colon < 0) return undefined;
    const name = declaration
      .slice(0, colon)
      .trim()
      .replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    if (name) declarations.push([name, declaration.slice(colon + 1).trim()]);
  }
  return declarations;
}
