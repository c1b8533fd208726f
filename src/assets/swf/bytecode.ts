/** Two questions about a script's bytecode.  */
import { MovieStream } from "./stream.js";

const Action = { end: 0, pop: 0x17, getVariable: 0x1c, getMember: 0x4e, callMethod: 0x52, pool: 0x88, push: 0x96 };

function* actions(script: Uint8Array): Generator<{ code: number; data: MovieStream }> {
  const stream = new MovieStream(script);
  while (stream.available() > 0 && stream.peekUint8() !== Action.end) {
    const code = stream.readUint8();
    const length = code >= 0x80 && stream.available() >= 2 ? stream.readUint16LE() : 0;
    yield { code, data: stream.take(Math.min(length, stream.available())) };
  }
}

/** Flash also writes a script for a frame whose code is only comments or an `#initclip` block. */
export function doesSomething(script: Uint8Array): boolean {
  for (const { code } of actions(script)) if (code !== Action.pool) return true;
  return false;
}

/**
 * The class of an init script that is just `Object.registerClass("name", some.Class)`. Flash writes that for a symbol
 * whose linkage properties name a class, so no source file holds it.
 */
export function linkedClass(script: Uint8Array): ReturnType<typeof readLink> {
  try {
    return readLink(script);
  } catch {
    return undefined; // An action is cut short.
  }
}

function readLink(script: Uint8Array): { linkage: string; className: string } | undefined {
  let pool: string[] = [];
  let stack: (string | number | undefined)[] = [];
  let call: typeof stack | undefined;
  for (const { code, data } of actions(script)) {
    if (code === Action.pool) pool = Array.from({ length: data.readUint16LE() }, () => data.readNulUtf8());
    else if (code === Action.push) while (data.available() > 0) stack.push(pushedValue(data, pool));
    else if (code === Action.getMember) stack.push(stack.splice(-2).join("."));
    else if (code === Action.callMethod && !call) [call, stack] = [stack, []];
    else if (code !== Action.getVariable && code !== Action.pop) return undefined;
  }
  const [className, linkage, ...rest] = call ?? [];
  if (rest.join() !== "2,Object,registerClass" || typeof className !== "string" || typeof linkage !== "string") {
    return undefined;
  }
  return { linkage, className: className.replace(/^_global\./, "") };
}

function pushedValue(data: MovieStream, pool: string[]): string | number | undefined {
  switch (data.readUint8()) {
    case 0:
      return data.readNulUtf8();
    case 6:
      return data.readFloat64LE32();
    case 7:
      return data.readSint32LE();
    case 8:
      return pool[data.readUint8()];
    case 9:
      return pool[data.readUint16LE()];
    default:
      data.tailBytes();
      return undefined;
  }
}
