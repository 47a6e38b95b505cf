import { USIM } from "../../catalog/files/usim.js";
import { hasBit } from "../../codec/bits.js";
import { toHex } from "../../codec/bytes.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { type CardTree, isDirectory } from "../../tree/tree.js";
import { type TreeEntry, walk } from "../../tree/walk.js";

const EF_UST = 0x6f38;

const TOOLKIT = "a toolkit";
const GBA = "AUTHENTICATE in the GBA context";

/** The services of TS 31.102 4.2.8 that take more than files, with their names and what they take. */
const BEYOND_THE_APPLET: ReadonlyMap<number, readonly [name: string, need: string]> = new Map([
  [28, ["data download via SMS-PP", TOOLKIT]],
  [29, ["data download via SMS-CB", TOOLKIT]],
  [30, ["call control by the USIM", TOOLKIT]],
  [31, ["MO-SMS control by the USIM", TOOLKIT]],
  [32, ["RUN AT COMMAND", TOOLKIT]],
  [54, ["call control on GPRS by the USIM", TOOLKIT]],
  [64, ["VGCS security", "AUTHENTICATE in the VGCS context"]],
  [65, ["VBS security", "AUTHENTICATE in the VBS context"]],
  [68, ["generic bootstrapping", GBA]],
  [69, ["MBMS security", "AUTHENTICATE in the MBMS context"]],
  [70, ["data download via USSD", TOOLKIT]],
  [76, ["GBA-based local key establishment", GBA]],
  [87, ["call control on EPS PDN connections by the USIM", TOOLKIT]],
  [93, ["communication control for IMS by the USIM", TOOLKIT]],
  [95, ["UICC access to IMS", TOOLKIT]],
  [125, ["SUCI calculation by the USIM", "GET IDENTITY"]],
  [127, ["control plane-based steering of the UE", TOOLKIT]],
  [128, ["call control on PDU sessions by the USIM", TOOLKIT]],
]);

function isServiceTable({ file, parent }: TreeEntry): boolean {
  return file.fid === EF_UST && parent?.file.structure === "adf" && toHex(parent.file.aid).startsWith(USIM.aidPrefix);
}

/** A warning for each service that an EF_UST offers to the phone, and that the applet cannot give. */
export function servicesNotGiven(tree: CardTree): Diagnostic[] {
  return walk(tree).flatMap((entry) => {
    const { file, label } = entry;
    if (!isServiceTable(entry) || isDirectory(file) || file.unknown) return [];
    const offered = [...BEYOND_THE_APPLET].filter(([service]) => hasBit(file.content, service));
    return offered.map(
      ([service, [name, need]]): Diagnostic => ({
        severity: "warning",
        subject: label,
        message: `service ${service}, ${name}, needs ${need}, which the applet does not have.`,
        cure: `For the applet target, take ${service} out of its \`services\` or \`enable\`.`,
      }),
    );
  });
}
