/**
 * Holds our verifier to Oracle's newest: on sound CAP files, and on seeded changes of one byte to those.
 * Usage: verifier-differential.ts FOLDER [COUNT [FIRST]]. FOLDER has Oracle's builds of public applets, which get half
 * of the changes, and ETSI's conformance applets the rest. JC_KITS, GP_EXPORTS, ETSI_EXPORTS and ETSI_APPLETS must be set.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Dice } from "../test/cap/support/dice.js";
import { changeOneByte } from "../test/cap/support/mutations.js";
import { conformanceCaps } from "../test/support/etsi.js";
import { exportFilesIn } from "../test/support/kits.js";
import { startOracleTools } from "../test/support/oracle.js";
import { readExportFile } from "../tooling/cap/api/export-file.js";
import { readCap } from "../tooling/cap/cap-file.js";
import { verifyCap } from "../tooling/cap/verify/verify.js";
import { toHex } from "../tooling/codec/bytes.js";
import { InputError } from "../tooling/errors/errors.js";
import { judgeFolder } from "./judges.js";

const kits = judgeFolder("JC_KITS");
const globalPlatform = judgeFolder("GP_EXPORTS");
const etsi = judgeFolder("ETSI_EXPORTS");
const suite = judgeFolder("ETSI_APPLETS");
const [folder, count = "2000", first = "0"] = process.argv.slice(2);
if (!folder) throw new Error("See the head of this script for its usage.");

const exportFiles = [join(globalPlatform, "org.globalplatform-1.6"), etsi, suite].flatMap(exportFilesIn).map((path) => {
  const bytes = readFileSync(path);
  return { bytes, api: readExportFile(bytes, path) };
});

function sampleOf(path: string) {
  const bytes = readFileSync(path);
  const { imports, packageName } = readCap(bytes);
  const aids = imports.map(({ aid }) => toHex(aid));
  const own = packageName.replaceAll(".", "/");
  // ETSI's test packages share a few AIDs, and a client imports its neighbour. Signatures name further packages.
  const isNear = (name: string): boolean => !name.startsWith("uicc/test/") || name.split("/")[3] === own.split("/")[3];
  const needed = exportFiles.filter(
    ({ api: { aid, name } }) =>
      name === own ||
      /^uicc\/(?!test)/.test(name) ||
      (aids.includes(toHex(aid)) && (isNear(name) || name.endsWith("/util"))),
  );
  return { name: packageName, bytes, needed };
}

type Sample = ReturnType<typeof sampleOf>;

const oracle = startOracleTools(kits);

async function verdicts({ needed }: Sample, bytes: Uint8Array): Promise<(string | undefined)[]> {
  const theirs = await oracle.newestVerdict(
    bytes,
    needed.map((each) => each.bytes),
  );
  try {
    verifyCap(
      bytes,
      "it",
      needed.map(({ api }) => api),
    );
    return [undefined, theirs];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [error.diagnostics[0]?.message, theirs];
  }
}

try {
  const applets = readdirSync(folder)
    .sort()
    .map((name) => sampleOf(join(folder, name)));
  const conformance = conformanceCaps(suite).map(({ path }) => sampleOf(path));
  const agreed = new Set<Sample>();
  for (const sample of [...applets, ...conformance]) {
    const [ours, theirs] = await verdicts(sample, sample.bytes);
    if (ours ?? theirs)
      console.log(`${sample.name}, unchanged: ours ${ours ?? "accepts"}; Oracle's ${theirs ?? "accepts"}`);
    else agreed.add(sample);
  }
  console.log(`Both accept ${agreed.size} of ${applets.length + conformance.length} CAP files.`);
  const groups = [applets, conformance].map((group) => group.filter((sample) => agreed.has(sample)));
  const totals = { "both accept": 0, "both refuse": 0, "only ours refuses": 0, "only Oracle's refuses": 0 };
  for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
    const dice = new Dice(Math.imul(seed, 0x9e3779b1));
    const sample = dice.pick(dice.pick(groups));
    const { cap, change } = changeOneByte(sample.bytes, dice);
    const [ours, theirs] = await verdicts(sample, cap);
    const kind = ours
      ? theirs
        ? "both refuse"
        : "only ours refuses"
      : theirs
        ? "only Oracle's refuses"
        : "both accept";
    totals[kind]++;
    if (kind.startsWith("only")) console.log(`${seed} ${sample.name}, ${change}: ${kind}: ${ours ?? theirs}`);
  }
  console.log(totals);
  process.exitCode = totals["only Oracle's refuses"] === 0 ? 0 : 1;
} finally {
  await oracle.close();
}
