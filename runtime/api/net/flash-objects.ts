import { Date } from "../../language/date.js";
import { AS_TEXT } from "../../language/hooks.js";
import { keys } from "../../language/keys.js";
import { runConstructor } from "../../language/flash-object.js";
import { registeredClass, registeredName } from "../../core/library/class-registry.js";
import { XML } from "../xml/xml.js";
import { AmfTypedObject, AmfXml, type AmfMapping, type Members } from "../../core/amf/format.js";
import { gatewayObject } from "./gateway-object.js";

/** Classes of the runtime that a gateway's typed objects stand for, by the name on the wire. */
export const builtInTypes: Map<string, Function> = /* @__PURE__ */ new Map();

/** Maps AMF's objects to the player's: registered classes, XML and Flash's order of members. */
export const flashObjects: AmfMapping = {
  toAmf(value) {
    // Clips, buttons and text fields do not travel.
    if (AS_TEXT in value) return undefined;
    if (value instanceof XML) return new AmfXml(value.toString());
    const className = registeredName(value.constructor);
    return className === undefined ? value : new AmfTypedObject(className, value);
  },

  memberNames: (value) =>
    keys(value)
      .filter((name) => Object.hasOwn(value, name))
      .toReversed(),

  createObject(className) {
    const type = className && (registeredClass(className) ?? builtInTypes.get(className));
    const value: Members = type ? Object.create(type.prototype) : gatewayObject();
    // As in Flash, the constructor finds the members already there.
    return { value, members: value, complete: () => runConstructor(type, value) };
  },

  createDate: (time) => new Date(time),
  createXml: (text) => new XML(text),
};
