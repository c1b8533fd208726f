/** Symbols by which objects of the player tell the language helpers how they differ from ordinary objects. */

/** A string that `typeof` gives instead of "object". */
export const TYPE_NAME: unique symbol = /* @__PURE__ */ Symbol("typeName");

/** A method whose result is the object as text, whatever its `toString` says: the path of a display object. */
export const AS_TEXT: unique symbol = /* @__PURE__ */ Symbol("asText");

/** A method that takes the object's own enumerable names, newest first, and returns those that `for..in` visits. */
export const OWN_KEYS: unique symbol = /* @__PURE__ */ Symbol("ownKeys");

/** What the object is equal to instead of itself: a reference to a removed clip means whatever is at its path now. */
export const IDENTITY: unique symbol = /* @__PURE__ */ Symbol("identity");
