import { hexOf } from "../codec/bytes.js";
import { readTlv, readTlvs } from "../codec/tlv.js";
import { CodingError } from "../errors/errors.js";
import { MAX_FCP_PART } from "../layout/limits.js";
import type { Notes } from "../layout/notes.js";
import type { AccessRules } from "../tree/access.js";
import { DATA_CODING, decodeFcp, descriptorByte, type Fcp, FcpTag, RULE_REFERENCE_LENGTH } from "../tree/fcp.js";
import { LifeCycle } from "../tree/tree.js";
import { isApplication, type ListedFile, labelOf } from "./listing.js";
import { decodeSimResponse } from "./sim-response.js";

/** What a dump says of a file, apart from its content. */
export interface Description {
  readonly fcp: Fcp;
  /** Whether the FCP is the card's own. */
  readonly exact: boolean;
  /** A SIM's access conditions. */
  readonly access?: AccessRules;
}

const STRUCTURES = new Map<string | undefined, Fcp["structure"]>([
  [undefined, "df"],
  ["transparent", "transparent"],
  ["linear_fixed", "linear"],
  ["cyclic", "cyclic"],
  ["ber_tlv", "bertlv"],
]);
/** For an fsdump that started below them, and so has only their names. */
const KNOWN_DFS = new Map([
  ["DF.GSM", "7F20"],
  ["DF.TELECOM", "7F10"],
]);

function listedFid(file: ListedFile): number | undefined {
  const id = file.ids?.at(-1) ?? KNOWN_DFS.get(file.names.at(-1) ?? "");
  return id?.length === 4 && !isApplication(file) ? Number.parseInt(id, 16) : undefined;
}

function fromFcp(file: ListedFile, response: Uint8Array, notes: Notes): Fcp {
  const fcp = decodeFcp(response);
  const known: readonly number[] = Object.values(FcpTag);
  const lost = (what: string): void => notes.about(labelOf(file), `The FCP's ${what} is not kept`);
  for (const { tag, value } of readTlvs(readTlv(response).value)) {
    if (tag === FcpTag.TOTAL_SIZE)
      notes.say("The FCPs' total file sizes (tag 81) are not kept: each card counts its own.");
    else if (!known.includes(tag) || (tag === FcpTag.PROPRIETARY && value.length > MAX_FCP_PART))
      lost(`tag ${hexOf(tag)}`);
    else if (tag === FcpTag.REFERENCED && value.length > RULE_REFERENCE_LENGTH)
      lost("rule for any security environment but 01");
    else if (tag === FcpTag.DESCRIPTOR && value[0] !== descriptorByte(fcp)) lost("mark of an internal EF");
    else if (tag === FcpTag.DESCRIPTOR && value[1] !== DATA_CODING) lost("data coding byte");
    else if (tag === FcpTag.AID && file.names.length > 2) lost("name of a DF (tag 84)");
  }
  if (!fcp.security)
    notes.about(labelOf(file), "The FCP has no access rules that we can read, so the standard's are assumed");
  if ((fcp.fid ?? 0) > 0xffff || fcp.lifeCycle > 0xff) throw new CodingError("the FCP's tag 83 or 8A is too long.");
  const keeps = fcp.proprietary && fcp.proprietary.length > 0 && fcp.proprietary.length <= MAX_FCP_PART;
  return { ...fcp, fid: fcp.fid ?? listedFid(file), proprietary: keeps ? fcp.proprietary : undefined };
}

/** Reads a UICC's FCP or a SIM's answer, or makes do with the listing. Throws a CodingError when they are damaged. */
export function describeListed(file: ListedFile, notes: Notes): Description {
  const { response } = file;
  if (response?.[0] === FcpTag.TEMPLATE) return { fcp: fromFcp(file, response, notes), exact: true };
  if (response) {
    notes.say(
      "The card is a GSM SIM. Its files are now a UICC's: CHV1 is pin1, CHV2 is pin2, and every ADM level is adm1.",
    );
    return { ...decodeSimResponse(response), exact: false };
  }
  const structure = STRUCTURES.get(file.structure);
  if (!structure) throw new CodingError("the dump has neither an FCP nor a structure that we know.");
  notes.about(labelOf(file), "The dump has no FCP, so the standard's access rules and SFIs are assumed");
  return { fcp: { structure, fid: listedFid(file), shareable: true, lifeCycle: LifeCycle.ACTIVATED }, exact: false };
}
