export { getterOf, setterOf } from "./accessors.js";
export { argumentsOf, inFlashOrder } from "./arguments.js";
export { AsBroadcaster, type Broadcaster } from "./broadcaster.js";
export { construct } from "./call.js";
export { int, toBoolean, toNumber, toText, typeOf } from "./convert.js";
export { Date } from "./date.js";
export { Error } from "./error.js";
export { escape, unescape } from "./escape.js";
export { FlashObject, runConstructor } from "./flash-object.js";
export { chr, length, mbchr, mblength, mbord, mbsubstring, ord, substring } from "./flash4-strings.js";
export { _global, exposeClass, type Globals, missingClass } from "./global.js";
export { importCycle, lazyBase } from "./import-cycle.js";
export { exposeMembers, inheritFrom, onPrototype, withoutConstructor } from "./inheritance.js";
export { cast, defineInterface, implement, instanceOf, type Interface } from "./interfaces.js";
export { applyFunction, callFunction, invoke } from "./invoke.js";
export { dictionary, keys } from "./keys.js";
export { maybe, orEmpty } from "./maybe.js";
export { withScope } from "./with-scope.js";
export { deleteMember, getMember, hasMember, owner, setMember } from "./members.js";
export {
  addProperty,
  isPropertyEnumerable,
  join,
  sort,
  sortOn,
  splice,
  split,
  substr,
  toString,
  unwatch,
  watch,
} from "./methods.js";
export { isFinite, isNaN, parseFloat, parseInt, random } from "./number-functions.js";
export {
  add,
  divide,
  equals,
  greaterThan,
  identityOf,
  isSame,
  lessThan,
  modulo,
  multiply,
  subtract,
} from "./operators.js";
export { ASSetPropFlags } from "./property-flags.js";
export { resolving } from "./resolving.js";
export { SortFlag } from "./sort.js";
export { callSuper, superOf } from "./super.js";
export { trace } from "./trace.js";
