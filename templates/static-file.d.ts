// `watch --serve` shares this module with the output's own server, which needs it as plain JavaScript.
import type { IncomingMessage, ServerResponse } from "node:http";

export function isForThisMachine(request: IncomingMessage): boolean;
export function findStaticFile(folder: string, urlPath: string): string | undefined;
export function sendFile(file: string, request: IncomingMessage, response: ServerResponse): Promise<void>;
