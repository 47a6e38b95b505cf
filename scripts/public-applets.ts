/**
 * Has each public applet of test/simulator/public-applets.ts do its work on the simulator. One that cref can load then
 * runs there and on the simulator with cref's limits, and the answers are compared.
 * Usage: public-applets.ts FOLDER..., each with CAP files that are named after the applets, and with JC_KITS set.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { PUBLIC_APPLETS, Talk } from "../test/simulator/public-applets.js";
import { startCref } from "../test/support/oracle.js";
import { readCap } from "../tooling/cap/cap-file.js";
import { fromHex } from "../tooling/codec/bytes.js";
import { messageOf } from "../tooling/errors/errors.js";
import type { ApduChannel } from "../tooling/script/connection.js";
import { CREF } from "../tooling/simulator/limits.js";
import { appletCard } from "../tooling/testing/index.js";
import { judgeFolder } from "./judges.js";

const kits = judgeFolder("JC_KITS");
const NOT_INSTALLED = "is not installed";

/** The answers, and last what stopped the work, if anything did. */
async function attempt(name: string, aid: Uint8Array, install: () => Promise<ApduChannel>): Promise<string[]> {
  const card = await install().catch((error: unknown) => console.error(`  ${messageOf(error)}`));
  if (!card) return [NOT_INSTALLED];
  const talk = new Talk(card, aid);
  try {
    await talk.ask("00A40400", aid, { varies: name === "ykneo-oath" });
    await PUBLIC_APPLETS[name]?.run(talk);
    return [...talk.transcript, "done"];
  } catch (error) {
    return [...talk.transcript, messageOf(error)];
  }
}

const cref = await startCref(kits);
try {
  for (const folder of process.argv.slice(2)) {
    for (const [name, { does, parameters = "" }] of Object.entries(PUBLIC_APPLETS)) {
      const path = join(folder, `${name}.cap`);
      if (!existsSync(path)) continue;
      const cap = readFileSync(path);
      const { applets, javaCard = "unknown" } = readCap(cap, path);
      const aid = applets[0]?.aid ?? new Uint8Array();
      const outcome = (await attempt(name, aid, () => appletCard({ cap, params: parameters }))).at(-1);
      console.log(`${path}: ${outcome === "done" ? does : `FAILS: ${outcome}`}`);
      if (outcome !== "done") process.exitCode = 1;
      if (javaCard > CREF.javaCard) continue;

      const here = await attempt(name, aid, () => appletCard({ cap, params: parameters }, { limits: "cref" }));
      const there = await attempt(name, aid, async () => {
        await cref.erase();
        await cref.load(cap);
        await cref.install(aid, { parameters: fromHex(parameters) });
        return cref;
      });
      const ran = there.at(-1) === "done";
      if (isDeepStrictEqual(here, there))
        console.log(`  as on cref: ${ran ? `${there.length - 1} answers` : there.at(-1)}`);
      else if (!ran && isDeepStrictEqual(here.slice(0, Math.max(there.length - 2, 0)), there.slice(0, -2))) {
        console.log(`  cref cannot finish: ${there.at(-1)}`);
      } else {
        console.log(`  DIFFERS\n    here: ${here.join(", ")}\n    cref: ${there.join(", ")}`);
        process.exitCode = 1;
      }
    }
  }
} finally {
  await cref.close();
}
