import { defineDiagnostic } from "./diagnostic.js";

function adviceFor(url: string, twin: string | undefined): string {
  if (twin) return `Spell it ${JSON.stringify(twin)}, as it is elsewhere: web servers tell the two apart.`;
  if (/\.swf$/i.test(url)) return "Convert that movie too, and put its built site in a folder of the same name.";
  return "Put the file beside the input or the config, or list it under `media` in the config.";
}

export const fileNotInSite = defineDiagnostic(
  {
    code: "file-not-found",
    severity: "warning",
    explanation:
      "The code names a file that the site will not have, so loading it will fail. A `*` stands for a part of the " +
      "name that is computed. [Media](configuration.md#media) says which files are copied.",
  },
  (url: string, twin: string | undefined) => ({
    message: `No file was found for ${JSON.stringify(url)}.`,
    fix: adviceFor(url, twin),
  }),
);
