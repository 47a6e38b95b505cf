import { hexOf, readUint } from "../codec/bytes.js";
import { CodingError } from "../errors/errors.js";
import type { AccessRules, Condition } from "../tree/access.js";
import type { Fcp } from "../tree/fcp.js";
import { KeyReference } from "../tree/keys.js";
import { LifeCycle } from "../tree/tree.js";

/** Offsets in a GSM SIM's answer to SELECT (TS 51.011 9.2.1). */
const At = {
  SIZE: 2,
  FID: 4,
  TYPE: 6,
  ACCESS: 8,
  STATUS: 11,
  STRUCTURE: 13,
  CHARACTERISTICS: 13,
  RECORD_LENGTH: 14,
} as const;
const FileType = { MF: 0x01, DF: 0x02, EF: 0x04 } as const;
const STRUCTURES = new Map<number, Fcp["structure"]>([
  [0x00, "transparent"],
  [0x01, "linear"],
  [0x03, "cyclic"],
]);
const CHV1_DISABLED = 0x80;
const NOT_INVALIDATED = 0x01;

const Level = { ALWAYS: 0x0, CHV1: 0x1, CHV2: 0x2, RESERVED: 0x3, NEVER: 0xf } as const;

/** TS 51.011 9.3. The ADM levels 4 to E are the issuer's own, and all become adm1. */
function conditionOf(level: number): Condition {
  if (level === Level.ALWAYS) return "always";
  if (level === Level.RESERVED || level === Level.NEVER) return "never";
  return [level === Level.CHV1 ? KeyReference.PIN1 : level === Level.CHV2 ? KeyReference.PIN2 : KeyReference.ADM1];
}

/** What a SIM says of a file, as a UICC would say it. Throws a CodingError when the bytes are no such answer. */
export function decodeSimResponse(bytes: Uint8Array): { fcp: Fcp; access?: AccessRules } {
  const byte = (offset: number): number => readUint(bytes, offset, 1);
  const common = { fid: readUint(bytes, At.FID, 2), shareable: true, lifeCycle: LifeCycle.ACTIVATED };
  if (byte(At.TYPE) === FileType.MF || byte(At.TYPE) === FileType.DF) {
    const keys = [{ reference: KeyReference.PIN1, enabled: (byte(At.CHARACTERISTICS) & CHV1_DISABLED) === 0 }];
    return { fcp: { ...common, structure: "df", keys } };
  }
  const structure = byte(At.TYPE) === FileType.EF ? STRUCTURES.get(byte(At.STRUCTURE)) : undefined;
  if (!structure) throw new CodingError(`the answer starts with ${hexOf(byte(0))}, and is neither an FCP nor a SIM's.`);
  const size = readUint(bytes, At.SIZE, 2);
  const recordLength = structure === "transparent" ? undefined : byte(At.RECORD_LENGTH);
  if (recordLength === 0) throw new CodingError("the answer gives a record length of 0.");
  const high = (index: number): Condition => conditionOf(byte(At.ACCESS + index) >> 4);
  const low = (index: number): Condition => conditionOf(byte(At.ACCESS + index) & 0x0f);
  const increase = structure === "cyclic" ? high(1) : "never";
  const lifeCycle = byte(At.STATUS) & NOT_INVALIDATED ? LifeCycle.ACTIVATED : LifeCycle.DEACTIVATED;
  return {
    fcp: {
      ...common,
      structure,
      lifeCycle,
      size,
      recordLength,
      recordCount: recordLength && Math.floor(size / recordLength),
    },
    access: { read: high(0), update: low(0), increase, activate: high(2), deactivate: low(2) },
  };
}
