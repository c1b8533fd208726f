import type { ApiPackage } from "./api.js";

const lines = (text: string): string[] => text.trim().split(/\s*;\s*/);
const each = (names: string, describe: (name: string) => string): string[] => names.split(" ").map(describe);

/** The part of ActionScript's top level that converted code takes from JavaScript. */
export const NATIVES: ApiPackage = {
  members: lines(`isNaN(Number=):Boolean; isFinite(Number=):Boolean;
    const NaN:Number; const Infinity:Number; const undefined:*`),
  classes: [
    { name: "Object", isDynamic: true, members: [] },
    { name: "Boolean", members: lines("toString():String; valueOf():Boolean") },
    {
      name: "Number",
      members: [
        ...each("toString toFixed toExponential toPrecision", (name) => `${name}(Number=):String`),
        ...each("MAX_VALUE MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY", (name) => `static const ${name}:Number`),
        "valueOf():Number",
      ],
    },
    {
      name: "String",
      members: [
        ...each(
          "toString valueOf toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase",
          (name) => `${name}():String`,
        ),
        ...each("slice substr substring", (name) => `${name}(Number=,Number=):String`),
        ...lines(`const length:int; charAt(Number=):String; charCodeAt(Number=):Number; concat(...):String;
          indexOf(String=,Number=):int; lastIndexOf(String=,Number=):int; localeCompare(String=):int; match(*=):Array;
          replace(*=,*=):String; search(*=):int; split(*=,Number=):Array; static fromCharCode(...):String`),
      ],
    },
    {
      name: "Array",
      isDynamic: true,
      members: lines(`length:uint; concat(...):Array; every(*,*=):Boolean; filter(*,*=):Array; forEach(*,*=):void;
        indexOf(*,Number=):int; insertAt(Number,*):void; join(String=):String; lastIndexOf(*,Number=):int; map(*,*=):Array;
        pop():*; push(...):uint; removeAt(Number):*; reverse():Array; shift():*; slice(Number=,Number=):Array;
        some(*,*=):Boolean; sort(...):*; sortOn(...):*; splice(Number=,Number=,...):Array; unshift(...):uint`),
    },
    { name: "Function", isDynamic: true, members: lines("const length:int; prototype:*; apply(*=,*=):*; call(...):*") },
    {
      name: "RegExp",
      isDynamic: true,
      members: [
        ...each("global ignoreCase multiline", (name) => `const ${name}:Boolean`),
        ...lines("const source:String; lastIndex:int; exec(String=):*; test(String=):Boolean; toString():String"),
      ],
    },
    {
      name: "Math",
      members: [
        ...each("E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2", (name) => `static const ${name}:Number`),
        ...each(
          "abs acos asin atan ceil cos exp floor log round sin sqrt tan",
          (name) => `static ${name}(Number):Number`,
        ),
        ...each("atan2 pow", (name) => `static ${name}(Number,Number):Number`),
        ...each("max min", (name) => `static ${name}(Number=,Number=,...):Number`),
        "static random():Number",
      ],
    },
  ],
};

/** What every value has, by the type of its result. The runtime's `callProperty` runs them. */
export const OBJECT_METHODS = new Map(
  Object.entries({
    hasOwnProperty: "Boolean",
    isPrototypeOf: "Boolean",
    propertyIsEnumerable: "Boolean",
    setPropertyIsEnumerable: "void",
    toLocaleString: "String",
    toString: "String",
    valueOf: "*",
  }),
);

/** Methods of arrays and strings that JavaScript lacks or has with another meaning. The runtime has a function for each. */
export const REPLACED_METHODS = new Set("insertAt localeCompare match removeAt search sort sortOn".split(" "));

/** Those that differ only for odd arguments, holes or items with no `toString`. */
export const NEARLY_ALIKE_METHODS = new Set(
  `apply call charAt charCodeAt every filter forEach indexOf join lastIndexOf map replace slice some splice split
   substr substring toExponential toFixed toPrecision toString`.split(/\s+/),
);

export const SORT_FLAGS = new Set("CASEINSENSITIVE DESCENDING NUMERIC RETURNINDEXEDARRAY UNIQUESORT".split(" "));
