import { writeFileSync } from "node:fs";
import { writeApiDocs } from "./api-table.js";
import { generate, generatedPaths } from "./docs/generated-files.js";

for (const path of generatedPaths) writeFileSync(path, await generate(path));
writeApiDocs();
