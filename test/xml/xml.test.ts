import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { keys } from "../../runtime/language/index.js";
import { XML, XMLNode } from "../../runtime/api/index.js";

const names = (nodes) => nodes.map((node) => node.nodeName).join("");

describe("parsing", () => {
  it.each([
    ["<a><![CDATA[x</a>", -2],
    ["<?xml version='1.0'", -3],
    ["<!DOCTYPE a [<!ENTITY b 'c'>", -4],
    ["<a><!-- x</a>", -5],
    ["<a b=c/>", -6],
    ["<a b='c/>", -8],
    ["<a><b></a>", -9],
    ["<a>", -9],
    ["<a/></b>", -10],
    ["x<a b = '>'></A><c/>", 0],
  ])("gives %s the status %d", (source, status) => {
    expect(new XML(source).status).toBe(status);
  });

  it("keeps what came before an error", () => {
    expect(`${new XML("<list><item>1</item><item name=></list>")}`).toBe("<list><item>1</item></list>");
  });

  it("keeps declarations, drops comments, and leaves unknown entities", () => {
    const doc = new XML('<?xml version="1.0"?><!DOCTYPE a [<!x>]><a><!-- c -->&#x41;&lt; & &copy;</a>');
    expect([doc.xmlDecl, doc.docTypeDecl]).toEqual(['<?xml version="1.0"?>', "<!DOCTYPE a [<!x>]>"]);
    expect(doc.firstChild.firstChild.nodeValue).toBe("A< & &copy;");
  });

  it("takes ignoreWhite from the prototype", () => {
    expect(new XML("<a> <b/> </a>").firstChild.childNodes).toHaveLength(3);
    XML.prototype.ignoreWhite = true;
    const doc = new XML("<a> <b> x </b>\r\n</a>");
    XML.prototype.ignoreWhite = false;
    expect(`${doc}`).toBe("<a><b> x </b></a>");
  });

  it("maps ids, and treats any name as data", () => {
    const doc = new XML('<a id="__proto__" __proto__="p"><b id="two"/></a>');
    expect([doc.idMap.two.nodeName, keys(doc.idMap), keys(doc.firstChild.attributes)]).toEqual([
      "b",
      ["two", "__proto__"],
      ["id", "__proto__"],
    ]);
  });

  it("never throws", () => {
    const pieces = fc.constantFrom("<", ">", "/", "a", " ", "=", '"', "<!--", "<![CDATA[", "]]>", "<?", "&#", "9", ";");
    const parses = (parts) => new XML(parts.join("")).status <= 0;
    expect(fc.check(fc.property(fc.array(pieces), parses), { seed: 4, numRuns: 500 }).failed).toBe(false);
  });

  it("reads back any text that it wrote", () => {
    const survives = (text) => {
      const element = new XML().createElement("a");
      element.attributes.note = text;
      element.appendChild(new XMLNode(3, text));
      const copy = new XML(`${element}`).firstChild;
      expect([copy.attributes.note, copy.firstChild.nodeValue]).toEqual([text, text]);
    };
    fc.assert(fc.property(fc.string({ minLength: 1 }), survives), { seed: 5 });
  });
});

describe("the tree", () => {
  it("keeps siblings and a list that was handed out in step", () => {
    const doc = new XML("<a/><b/><c/>");
    const list = doc.childNodes;
    const [a, b, c] = list;
    b.removeNode();
    doc.insertBefore(b, a);
    a.appendChild(c);
    expect([names(list), b.nextSibling, a.nextSibling, c.parentNode, c.previousSibling]).toEqual([
      "ba",
      a,
      null,
      a,
      null,
    ]);
  });

  it("ignores a move into a descendant, and what is no node", () => {
    const doc = new XML("<a><b/></a>");
    doc.firstChild.firstChild.appendChild(doc.firstChild);
    doc.appendChild("<c/>");
    doc.firstChild = null;
    expect(`${doc}`).toBe("<a><b /></a>");
  });

  it("writes added attributes first, newest first", () => {
    const element = new XML('<a p="1" q="2"/>').firstChild;
    Object.assign(element.attributes, { r: 3, s: 4 });
    expect(`${element.cloneNode(false)}`).toBe('<a s="4" r="3" p="1" q="2" />');
  });

  it("clones deeply without sharing", () => {
    const original = new XML('<a><b n="1">x</b></a>').firstChild;
    const copy = original.cloneNode(true);
    copy.firstChild.attributes.n = 2;
    expect([`${original}`, `${copy}`]).toEqual(['<a><b n="1">x</b></a>', '<a><b n="2">x</b></a>']);
  });

  it("looks up namespaces in ancestors", () => {
    const leaf = new XML('<r xmlns:p="urn:outer" xmlns:q="urn:q"><p:leaf xmlns:p="urn:inner"/></r>').firstChild
      .firstChild;
    expect([leaf.prefix, leaf.localName, leaf.namespaceURI]).toEqual(["p", "leaf", "urn:inner"]);
    expect([leaf.getPrefixForNamespace("urn:q"), leaf.getNamespaceForPrefix("z")]).toEqual(["q", null]);
  });

  it("shows for..in nothing of its own", () => {
    expect(keys(new XML("<a/>"))).toEqual([]);
  });
});
