import { type BytesLike, fromHex, hexOf, uint } from "../codec/bytes.js";
import { keyName } from "../tree/keys.js";
import { CURRENT_ADF, type FilePath, MF_FID, MF_PATH } from "../tree/tree.js";
import { type Apdu, Cla, decodeApdu, encodeApdu, Ins, MAX_LE } from "./apdu.js";
import { type Command, EXPECT_SUCCESS } from "./script.js";
import { Sw } from "./status.js";

/** SELECT's P1 (TS 102 221 11.1.1.2). */
export const SelectBy = { ID: 0x00, CHILD_DF: 0x01, PARENT: 0x03, AID: 0x04, PATH_FROM_MF: 0x08, PATH: 0x09 } as const;
/** SELECT's P2. */
export const SelectReturn = { FCI: 0x00, FCP: 0x04, NOTHING: 0x0c } as const;
/** The low bits of P2 in READ RECORD and UPDATE RECORD. */
const RecordMode = { NEXT: 0x02, PREVIOUS: 0x03, ABSOLUTE: 0x04 } as const;

/** A deactivated file is selected all the same. */
const EXPECT_SELECTED: readonly string[] = [...EXPECT_SUCCESS, hexOf(Sw.SELECTED_DEACTIVATED, 2)];

export function command(purpose: string, apdu: Apdu, more: Partial<Command> = {}): Command {
  return { apdu: encodeApdu(apdu), expect: EXPECT_SUCCESS, purpose, ...more };
}

/** Selects a Java Card applet or a security domain, in the one form that every runtime acts on. */
export function selectApplet(aid: Uint8Array, what: string): Command {
  const apdu = { cla: Cla.ISO, ins: Ins.SELECT, p1: SelectBy.AID, p2: SelectReturn.FCI, data: aid, le: MAX_LE };
  return command(`select ${what}`, apdu);
}

/** The AID that a command selects by name, if it does. */
export function selectedAid({ apdu }: Pick<Command, "apdu">): Uint8Array | undefined {
  const { ins, p1, data } = decodeApdu(apdu);
  return ins === Ins.SELECT && p1 === SelectBy.AID ? data : undefined;
}

export function select(by: number, data: BytesLike, what: string, fcp = false): Command {
  const answer = fcp ? { p2: SelectReturn.FCP, le: MAX_LE } : { p2: SelectReturn.NOTHING };
  return command(
    `select ${what}`,
    { cla: Cla.ISO, ins: Ins.SELECT, p1: by, data, ...answer },
    { expect: EXPECT_SELECTED },
  );
}

/** Selects a file from anywhere. For a file below an ADF, that ADF must be the active one: select its path first. */
export function selectPath(path: FilePath, what: string = path, fcp = false): Command {
  const [root = "", ...fids] = path.split("/");
  if (fids.length > 0) {
    return select(SelectBy.PATH_FROM_MF, fromHex((root === MF_PATH ? "" : CURRENT_ADF) + fids.join("")), what, fcp);
  }
  return root === MF_PATH
    ? select(SelectBy.ID, uint(MF_FID, 2), what, fcp)
    : select(SelectBy.AID, fromHex(root), what, fcp);
}

export function verifyKey(reference: number, value: Uint8Array): Command {
  const apdu = { cla: Cla.ISO, ins: Ins.VERIFY, p1: 0, p2: reference, data: value };
  return command(`verify ${keyName(reference)}`, apdu, { secret: true });
}

/** READ BINARY and UPDATE BINARY have 15 bits for it: the top bit of P1 would turn the offset into an SFI. */
export const MAX_OFFSET = 0x7fff;

function atOffset(offset: number): Pick<Apdu, "p1" | "p2"> {
  if (offset > MAX_OFFSET) throw new RangeError(`offset ${offset} does not fit 15 bits`);
  return { p1: offset >> 8, p2: offset & 0xff };
}

export function readBinary(offset: number, length: number, what: string): Command {
  return command(`read ${what}`, { cla: Cla.ISO, ins: Ins.READ_BINARY, ...atOffset(offset), le: length });
}

export function updateBinary(offset: number, data: Uint8Array, what: string): Command {
  return command(`update ${what}`, { cla: Cla.ISO, ins: Ins.UPDATE_BINARY, ...atOffset(offset), data });
}

export function readRecord(record: number, length: number, what: string): Command {
  const apdu = { cla: Cla.ISO, ins: Ins.READ_RECORD, p1: record, p2: RecordMode.ABSOLUTE, le: length };
  return command(`read ${what} record ${record}`, apdu);
}

export function updateRecord(record: number, data: Uint8Array, what: string): Command {
  const apdu = { cla: Cla.ISO, ins: Ins.UPDATE_RECORD, p1: record, p2: RecordMode.ABSOLUTE, data };
  return command(`update ${what} record ${record}`, apdu);
}

/** Overwrites a cyclic file's oldest record, which becomes record 1. */
export function pushRecord(data: Uint8Array, what: string): Command {
  return command(`add a record to ${what}`, {
    cla: Cla.ISO,
    ins: Ins.UPDATE_RECORD,
    p1: 0,
    p2: RecordMode.PREVIOUS,
    data,
  });
}

/** Activates or deactivates the current EF. */
export function setActive(active: boolean, what: string): Command {
  const [verb, ins] = active ? ["activate", Ins.ACTIVATE] : ["deactivate", Ins.DEACTIVATE];
  return command(`${verb} ${what}`, { cla: Cla.ISO, ins, p1: 0, p2: 0 });
}
