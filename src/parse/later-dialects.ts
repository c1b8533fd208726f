/** Names the construct of ActionScript 3 or E4X at which a parse failed. Such a file is tried as ActionScript 3. */

interface Sign {
  construct: string;
  dialect: "ActionScript 3" | "E4X";
  /** Tested on the text from the failure on. */
  at: RegExp;
  /** Tested on the text up to the failure. */
  after?: RegExp;
}

const AS3 = "ActionScript 3";

const SIGNS: Sign[] = [
  { construct: "a package block", dialect: AS3, at: /^package\b/ },
  { construct: "for each", dialect: "E4X", at: /^each\b/, after: /\bfor\s*$/ },
  { construct: "the attribute operator @", dialect: "E4X", at: /^@[\w*[]/, after: /[.(]\s*$/ },
  { construct: "the descendant operator ..", dialect: "E4X", at: /^\.[\w*@]/, after: /[\w)\]]\.$/ },
  { construct: "a filter .( )", dialect: "E4X", at: /^\(/, after: /[\w)\]]\.$/ },
  { construct: "a Vector type", dialect: AS3, at: /^</, after: /\bVector\.$|\bnew\s*$/ },
  { construct: "an XML literal", dialect: "E4X", at: /^<[\w!?{>]/, after: /(?:[=(,:[]|\breturn)\s*$/ },
  { construct: "the namespace operator ::", dialect: "E4X", at: /^:/, after: /\w:$/ },
  { construct: "a regular expression", dialect: AS3, at: /^\/[^\n]+\//, after: /(?:[=(,:[]|\breturn)\s*$/ },
  { construct: "the type void", dialect: AS3, at: /^void\b/, after: /:\s*$/ },
  { construct: "the type *", dialect: AS3, at: /^\*/, after: /:\s*$/ },
  { construct: "a rest parameter", dialect: AS3, at: /^\.\.\.\s*\w/, after: /[(,]\s*$/ },
  { construct: "a default parameter value", dialect: AS3, at: /^=/, after: /\bfunction\b[^(){}]*\([^(){}]*$/ },
  { construct: "the operator as or is", dialect: AS3, at: /^(?:as|is)\s+[A-Za-z]/, after: /[\w)\]"']\s+$/ },
  { construct: "the operator in", dialect: AS3, at: /^in\b/, after: /[\w)\]"']\s*$/ },
  { construct: "const", dialect: AS3, at: /^const\s+\w/ },
  { construct: "const", dialect: AS3, at: /^\w/, after: /\bconst\s+$/ },
  { construct: "a namespace", dialect: AS3, at: /^namespace\b/, after: /\buse\s+$/ },
  {
    construct: "an access modifier on a class",
    dialect: AS3,
    at: /^(?:class|interface)\b/,
    after: /\b(?:public|internal|final)\s+$/,
  },
  { construct: "a modifier such as override", dialect: AS3, at: /^(?:override|protected|internal|final)\s+\w/ },
];

export function laterDialectAt(text: string, position: number): Pick<Sign, "construct" | "dialect"> | undefined {
  const before = text.slice(Math.max(0, position - 400), position);
  const rest = text.slice(position, position + 400);
  return SIGNS.find(({ at, after }) => at.test(rest) && (after?.test(before) ?? true));
}
