import { spawn } from "node:child_process";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { readCap } from "../tooling/cap/cap-file.js";
import { concat, fromHex, lv, toHex } from "../tooling/codec/bytes.js";
import { readTlv } from "../tooling/codec/tlv.js";
import type { ApduChannel } from "../tooling/script/connection.js";
import { send } from "../tooling/script/send.js";
import { JVM_OPTIONS } from "../tooling/simulator/jvm.js";
import { jcardsimJar } from "../tooling/simulator/jvm-dependencies.js";
import { programFolder, readProgram } from "../tooling/system/programs.js";
import { jdkProgram } from "../tooling/system/tools.js";
import { buildApplet } from "../tooling/targets/applet/applet.js";
import { splitResponse } from "../tooling/transport/t0.js";
import type { CardTree } from "../tooling/tree/tree.js";

/** Our applet's class files on plain jCardSim, personalised and selected, in a JVM with the simulator's options. */
export async function classFileCard(tree: CardTree): Promise<ApduChannel & { close(): void }> {
  const { installation, perso } = buildApplet(tree, readProgram("uicc"));
  if (!installation || !perso) throw new Error("the applet target gave no installation");
  const { program, instanceAid, parameters } = installation;
  const data = concat(lv(instanceAid), lv([0]), lv(readTlv(parameters).value));
  const classPath = [await jcardsimJar(), join(programFolder("uicc"), "classes")].join(delimiter);
  const source = fileURLToPath(new URL("ClassFileCard.java", import.meta.url));
  const applet = [readCap(program.cap).applets[0]?.className ?? "", toHex(instanceAid), toHex(data)];
  const child = spawn(jdkProgram("java"), [...JVM_OPTIONS, "-cp", classPath, source, ...applet], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const card = {
    async transmit(apdu: Uint8Array) {
      child.stdin.write(`${toHex(apdu)}\n`);
      return splitResponse(fromHex((await lines.next()).value ?? ""));
    },
    close: () => void child.stdin.end(),
  };
  for (const command of perso.commands) await send(card, command);
  return card;
}
