/** The shape of `generated/flash-api.json`, which the build reads out of the runtime's declarations. */

/**
 * `number`, `string`, `boolean`, `void`, `function`, `any`, the export name of a class or interface, or one of those
 * followed by `[]`. Alternatives are joined by `|`. A type that fits none of these is `any`; an object type with no
 * exported name is `object`. `null` and `undefined` are left out: see `optional`.
 */
export type ApiType = string;

export interface ApiSupport {
  /** From the tag `@partial how`. */
  partial?: string;
  /** From the tag `@unavailable why`. */
  unavailable?: string;
}

export interface ApiSignature {
  parameters: { name: string; type: ApiType }[];
  required: number;
  /** The last parameter is a rest parameter, and its `type` that of one argument. */
  rest?: boolean;
  returns: ApiType;
  /** The result can be `null` or `undefined`. */
  optionalResult?: boolean;
}

export interface ApiMember extends ApiSupport {
  kind: "field" | "accessor" | "method";
  type: ApiType;
  /** It can be absent, `null` or `undefined`, as event handlers are. */
  optional?: boolean;
  readonly?: boolean;
  /** What an accessor's setter takes, where that is wider than `type`. */
  writeType?: ApiType;
  /** Of a method; of the last overload where it has several. */
  signature?: ApiSignature;
}

export interface ApiExport extends ApiSupport {
  kind: "class" | "interface" | "function" | "value";
  /** From the tag `@flash name`: what ActionScript calls it, with its package. Helpers have none. */
  flashName?: string;
  /** From the tags `@linkage name`: symbols that this component class provides. */
  linkage?: string[];
  /** From the tags `@include file`: stock include files that this export stands in for. */
  includes?: string[];
  /** The nearest base class that is exported. Members of bases that are not count as the class's own. */
  base?: string;
  /** Instances have a string index signature. */
  dynamic?: boolean;
  members?: Record<string, ApiMember>;
  /** Of a class; also the members of a value such as `Key`. */
  statics?: Record<string, ApiMember>;
  /** Of a function, or of a class's constructor. */
  signature?: ApiSignature;
  /** Of a value whose type has an exported name. */
  type?: ApiType;
}

/** By the name under which `#flash` exports it. */
export type ApiTable = Record<string, ApiExport>;
