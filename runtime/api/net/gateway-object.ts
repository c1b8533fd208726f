import { dictionary } from "../../language/keys.js";
import { memberName } from "../../language/member-name.js";
import { settings } from "../../core/settings.js";

/**
 * An object whose names a gateway chooses. The converter cannot know how they are spelled, and ColdFusion sends them
 * in capitals, so up to SWF 6 the object itself ignores case.
 */
export function gatewayObject(): Record<string, any> {
  if (settings.swfVersion > 6) return dictionary();
  const spelled = (target: object, key: string | symbol): string | symbol =>
    typeof key === "string" ? memberName(target, key) : key;
  const ignoringCase: ProxyHandler<object> = {
    get: (target, key, receiver) => Reflect.get(target, spelled(target, key), receiver),
    set: (target, key, value, receiver) => Reflect.set(target, spelled(target, key), value, receiver),
    deleteProperty: (target, key) => Reflect.deleteProperty(target, spelled(target, key)),
  };
  return dictionary(new Proxy({}, ignoringCase));
}
