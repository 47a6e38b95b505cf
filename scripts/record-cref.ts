/** Asks Oracle's reference card the questions of test/simulator/runtime.ts, and keeps its answers. Needs JC_KITS. */
import { writeFileSync } from "node:fs";
import { ASSEMBLED, assembled } from "../test/simulator/assembled.js";
import {
  Aid,
  ANSWERS_FILE,
  answersTo,
  buildRuntimeProbes,
  QUESTIONS,
  RUN_ASSEMBLED,
} from "../test/simulator/runtime.js";
import { startCref } from "../test/support/oracle.js";
import { fromHex } from "../tooling/codec/bytes.js";
import { judgeFolder } from "./judges.js";

const kits = judgeFolder("JC_KITS");
const probes = await buildRuntimeProbes();
const answers: Record<string, string[]> = {};
const cref = await startCref(kits);

async function ask(library: Uint8Array, commands: readonly string[]): Promise<string[]> {
  await cref.erase();
  for (const cap of [library, probes.server, probes.client]) await cref.load(cap);
  await cref.install(fromHex(Aid.SERVER));
  for (const aid of [Aid.CLIENT, Aid.TWIN]) await cref.install(fromHex(Aid.CLIENT), { instanceAid: fromHex(aid) });
  return answersTo(cref, commands);
}

try {
  for (const [question, commands] of Object.entries(QUESTIONS)) answers[question] = await ask(probes.library, commands);
  for (const [name, code] of Object.entries(ASSEMBLED)) {
    answers[name] = await ask(assembled(probes.library, code), RUN_ASSEMBLED);
  }
} finally {
  await cref.close();
}
writeFileSync(ANSWERS_FILE, `${JSON.stringify(answers, undefined, 2)}\n`);
