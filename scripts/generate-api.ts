/** Writes the converter's API tables from export files. docs/development/judges.md has the variables. */
import { writeFileSync } from "node:fs";
import { everyVersion } from "../test/support/etsi.js";
import { globalPlatformExports, kitExports } from "../test/support/kits.js";
import { type ApiPackage, versionText } from "../tooling/cap/api/model.js";
import { JAVA_CARD_VERSIONS } from "../tooling/cap/api/platforms.js";
import { writeTable } from "../tooling/cap/api/table.js";
import { packagePath } from "../tooling/system/package-files.js";
import { judgeFolder } from "./judges.js";

function writeModule(file: string, constant: string, packages: readonly ApiPackage[]): void {
  const entries = [...new Set(packages.map(({ name }) => name))].sort().map((name) => {
    const versions = new Map(packages.filter((api) => api.name === name).map((api) => [versionText(api.version), api]));
    return `  "${name}": \`${writeTable([...versions.values()])}\`,\n`;
  });
  const text = `// Written by scripts/generate-api.ts: names, tokens and constants only.
import type { ApiTable } from "../table.js";

export const ${constant}: Readonly<Record<string, ApiTable>> = {
${entries.join("")}};
`;
  writeFileSync(packagePath("tooling", "cap", "api", "tables", file), text);
}

const standard = JAVA_CARD_VERSIONS.flatMap((version) => kitExports(judgeFolder("JC_KITS"), version));
const etsi = everyVersion(...["ETSI_RELEASE_6", "ETSI_EXPORTS", "SIM_EXPORTS"].map(judgeFolder));
// uicc.toolkit gained one method after Release 6. ETSI's conformance applets call it and import version 1.4, whose
// export file we lack. So 1.4 is entered with the members of the newest version.
const toolkit = etsi.findLast(({ name }) => name === "uicc/toolkit");
if (toolkit) etsi.splice(etsi.indexOf(toolkit), 0, { ...toolkit, version: { major: 1, minor: 4 } });
const named = (prefix: string): ApiPackage[] => etsi.filter(({ name }) => name.startsWith(prefix));
writeModule("java-card.ts", "JAVA_CARD", standard);
writeModule("globalplatform.ts", "GLOBAL_PLATFORM", globalPlatformExports(judgeFolder("GP_EXPORTS")));
writeModule("uicc.ts", "UICC", named("uicc/"));
writeModule("sim.ts", "SIM", named("sim/"));
