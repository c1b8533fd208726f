import type { Report } from "../../diagnostics/diagnostic.js";
import { handlerWithoutInstance, scriptNotStarted } from "../../diagnostics/sources.js";
import type { Program, Statement } from "../../parse/ast.js";
import { addComments, commentsAround, replaceItems } from "../../prepare/comments.js";
import type { Script, ScriptRole } from "../../prepare/program.js";
import { marksTimeline } from "../../prepare/timelines.js";
import { orderInitScripts, type InitScript } from "./init-order.js";
import { FIRST_FRAME, type InputFile } from "./inputs.js";
import type { SourceRequest } from "./request.js";

/** An input file with its includes expanded. */
export interface ScriptFile extends InputFile {
  program: Program;
}

/** Splits files into scripts, one for each time at which code runs, and gives each its role. Init scripts come first. */
export function buildScripts(files: readonly ScriptFile[], request: SourceRequest, report: Report): Script[] {
  const inits: InitScript[] = [];
  const scripts: Script[] = [];
  const unplaced: { script: Script; lone: boolean }[] = [];
  for (const file of files) {
    const { main, blocks, handlers } = split(file);
    const symbol = symbolOf(file.role);
    for (const block of blocks) {
      const id = hasCode(main) || blocks.length > 1 ? `${file.id}-init` : file.id;
      inits.push({
        script: { id, role: { kind: "init", ...(symbol && { symbol }) }, program: block.program },
        order: block.order,
      });
    }
    if (handlers) scripts.push(unplacedHandlers(file, handlers, report));
    if (!hasCode(main) && !(file.role && marksTimeline(file.role))) continue;
    const script: Script = { id: file.id, role: file.role ?? { kind: "loose" }, program: main };
    if (script.role.kind === "init") inits.push({ script, order: 0 });
    else if (!mergeHandlers(scripts.at(-1), script)) scripts.push(script);
    if (!file.role) unplaced.push({ script, lone: file.lone });
  }
  chooseEntries(unplaced, scripts, request, report);
  return [...orderInitScripts(inits, request.initOrder), ...scripts];
}

function chooseEntries(
  unplaced: readonly { script: Script; lone: boolean }[],
  scripts: readonly Script[],
  { entry, main }: SourceRequest,
  report: Report,
): void {
  const started = scripts.some(({ role }) => role.kind === "frame" && role.timeline === "root" && role.frame === 1);
  const isOnlyOne = unplaced.length === 1 && !started && !main;
  for (const { script, lone } of unplaced) {
    if (!entry && (lone || isOnlyOne)) script.role = FIRST_FRAME;
    else report(scriptNotStarted({ path: script.program.sourceFile.path }));
  }
}

interface Parts {
  main: Program;
  blocks: { program: Program; order: number }[];
  /** Handlers in a file that is not known to belong to an instance. */
  handlers?: Program;
}

function split({ program, role }: ScriptFile): Parts {
  const imports = program.body.filter((node) => node.type === "ImportDeclaration");
  const part = (body: Statement[]): Program => ({
    ...program,
    trivia: undefined,
    body: [...imports.map((node) => ({ ...node, trivia: undefined })), ...body],
  });
  const takesHandlers = role?.kind === "button" || role?.kind === "instance";
  const handlers = takesHandlers ? [] : program.body.filter((node) => node.type === "EventHandler");
  const stays = (node: Statement): boolean =>
    node.type !== "ClassDeclaration" &&
    node.type !== "InitClipBlock" &&
    (takesHandlers || node.type !== "EventHandler");
  const main = { ...program, body: program.body.filter(stays) };

  const blocks = program.body.flatMap((node) => {
    if (node.type !== "InitClipBlock") return [];
    const block = part([node]);
    addComments(block, "closing", node.trivia?.closing ?? []);
    // The first statement is copied, since it takes on the comments around the directives.
    replaceItems(block, (item) => (item.type === "InitClipBlock" ? withCopyOfFirst(item.body) : [item]));
    return { program: block, order: node.order ?? 0 };
  });
  if (!hasCode(main) && blocks.length > 0) {
    addComments(blocks.at(-1)!.program, "closing", [
      ...main.body.flatMap(commentsAround),
      ...(main.trivia?.closing ?? []),
    ]);
  }
  return { main, blocks, handlers: handlers.length > 0 ? part(handlers) : undefined };
}

function withCopyOfFirst(statements: readonly Statement[]): Statement[] {
  return statements.map((node, i) => (i === 0 ? { ...node } : node));
}

function hasCode(program: Program): boolean {
  return program.body.some((node) => node.type !== "ImportDeclaration");
}

function symbolOf(role: ScriptRole | undefined): Extract<ScriptRole, { kind: "init" }>["symbol"] {
  if (role?.kind === "init") return role.symbol;
  return role?.kind === "frame" && role.timeline !== "root" ? role.timeline : undefined;
}

function unplacedHandlers({ id, role }: ScriptFile, program: Program, report: Report): Script {
  const name = id.split("/").at(-1)!;
  const { timeline, frame } = role?.kind === "frame" ? role : { timeline: "root" as const, frame: 1 };
  const { sourceFile, start, body } = program.body.find((node) => node.type === "EventHandler")!;
  report(handlerWithoutInstance({ sourceFile, start, end: body.start }, name));
  return { id, role: { kind: "instance", timeline, frame, name }, program };
}

/** JPEXS writes a file for each handler of a button or an instance. They make one script. */
function mergeHandlers(previous: Script | undefined, { id, role, program }: Script): boolean {
  if (previous?.id !== id || (role.kind !== "button" && role.kind !== "instance")) return false;
  if (JSON.stringify(previous.role) !== JSON.stringify(role)) return false;
  previous.program = { ...previous.program, body: [...previous.program.body, ...program.body] };
  return true;
}
