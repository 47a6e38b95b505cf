import { equalBytes, hexOf, readUint, toHex } from "../codec/bytes.js";
import { findTlv, type Tlv } from "../codec/tlv.js";
import { counted } from "../errors/counted.js";
import { type FileKind, type Operation, operationsOf } from "./access.js";
import { type Fcp, ownProprietary, readProprietary } from "./fcp.js";
import { describeSorted } from "./rules.js";
import type { Rule } from "./state.js";
import { isDeactivated, LifeCycle } from "./tree.js";

/** What terminals do with an EF. The other operations are the issuer's, and each card has its own rules for them. */
const USER_OPERATIONS: readonly Operation[] = ["read", "update", "increase", "deactivate", "activate"];

/** In tag A5, and worked out by the card (TS 102 221 11.1.1.4.6.4). */
const AVAILABLE_MEMORY = 0x83;
const SUPPORTED_COMMANDS = 0x87;

const STRUCTURE_NAMES: Readonly<Record<Fcp["structure"], string>> = {
  df: "DF",
  adf: "ADF",
  transparent: "transparent",
  linear: "linear",
  cyclic: "cyclic",
  bertlv: "BER-TLV",
};

/** The objects of tag A5: none when its value is not made of TLVs. */
export function proprietaryObjects(value?: Uint8Array): Tlv[] {
  return readProprietary(value) ?? [];
}

/** The bytes that are free for new files, where a directory's FCP tells. */
export function availableMemory({ proprietary }: Fcp): number | undefined {
  const value = findTlv(proprietaryObjects(proprietary), AVAILABLE_MEMORY);
  return value?.length ? readUint(value) : undefined;
}

/** The proprietary data that someone chose, as against what a card works out or says of its own commands. */
export function chosenProprietary(file: Pick<Fcp, "structure" | "proprietary">): Tlv[] {
  return proprietaryObjects(ownProprietary(file)).filter(
    ({ tag }) => tag !== AVAILABLE_MEMORY && tag !== SUPPORTED_COMMANDS,
  );
}

/** `linear, 3 × 24 bytes`. Files of equal shape have equal descriptions. */
export function describeShape(fcp: Fcp): string {
  const name = STRUCTURE_NAMES[fcp.structure];
  if (fcp.recordLength !== undefined) return `${name}, ${fcp.recordCount} × ${fcp.recordLength} bytes`;
  if (fcp.structure === "bertlv") return `${name}, room for ${fcp.capacity ?? "an unknown number of"} bytes`;
  return fcp.structure === "transparent" ? `${name}, ${counted(fcp.size ?? 0, "byte")}` : name;
}

/** Active or deactivated: the two states that commands move a file between. */
export function isOperational(lifeCycle: number): boolean {
  return (lifeCycle & 0xfc) === LifeCycle.DEACTIVATED;
}

export function describeLifeCycle(lifeCycle: number): string {
  if (!isOperational(lifeCycle)) return `in life cycle state ${hexOf(lifeCycle)}`;
  return isDeactivated(lifeCycle) ? "deactivated" : "active";
}

/** A sentence on how card and layout differ in `what`, or none where they agree. */
export function contrast(what: string, card: string, layout: string): string[] {
  return card === layout ? [] : [`${what} is ${card} on the card and ${layout} in the layout`];
}

export function sfiDifferences(found: Fcp, wanted: Fcp): string[] {
  const describe = ({ sfi }: Fcp): string => (sfi === undefined ? "none" : hexOf(sfi));
  return contrast("the SFI", describe(found), describe(wanted));
}

export function identifierDifferences(found: Fcp, wanted: Fcp): string[] {
  const describe = ({ fid }: Fcp): string => (fid === undefined ? "none" : hexOf(fid, 2));
  return contrast("the identifier", describe(found), describe(wanted));
}

export function shareableDifferences(found: Fcp, wanted: Fcp): string[] {
  const describe = ({ shareable }: Fcp): string => (shareable ? "shareable" : "not shareable");
  return contrast("the file", describe(found), describe(wanted));
}

/** A card may add proprietary objects of its own, so only the wanted ones count. */
export function missingProprietary(found: Fcp, wanted: Fcp): string[] {
  const held = chosenProprietary(found);
  return chosenProprietary(wanted).flatMap(({ tag, value }) => {
    const theirs = findTlv(held, tag);
    return contrast(`proprietary tag ${hexOf(tag)}`, theirs ? toHex(theirs) : "absent", toHex(value));
  });
}

/** The attributes that no command changes, apart from the shape and the access rules. */
export function attributeDifferences(found: Fcp, wanted: Fcp): string[] {
  const both = (what: string, describe: (fcp: Fcp) => string): string[] =>
    contrast(what, describe(found), describe(wanted));
  return [
    ...sfiDifferences(found, wanted),
    ...identifierDifferences(found, wanted),
    ...both("the AID", ({ aid }) => (aid ? toHex(aid) : "none")),
    ...shareableDifferences(found, wanted),
    ...both("the proprietary data", (fcp) => {
      const objects = chosenProprietary(fcp).map(({ tag, value }) => `${hexOf(tag)}=${toHex(value)}`);
      return objects.join(" ") || "none";
    }),
    ...both("the rule's place", ({ security }) => {
      if (security?.form === "referenced") return `${hexOf(security.arrFid, 2)} record ${security.record}`;
      return security ? `the FCP (${toHex(security.bytes)})` : "unknown";
    }),
  ];
}

export function ruleDifferences(found: Rule, wanted: Rule, operations: readonly Operation[]): string[] {
  return operations.flatMap((operation) =>
    contrast(`${operation} access`, describeSorted(found.rules[operation]), describeSorted(wanted.rules[operation])),
  );
}

export function sameRule(a: Rule, b: Rule, kind: FileKind): boolean {
  if (a.bytes && b.bytes && equalBytes(a.bytes, b.bytes)) return true;
  if (a.compact && b.compact && equalBytes(a.compact, b.compact)) return true;
  return a.complete && b.complete && ruleDifferences(a, b, operationsOf(kind)).length === 0;
}

/** The user operations that mean something for a file: only a cyclic one can be increased. */
export function userOperationsOf({ structure }: Pick<Fcp, "structure">): Operation[] {
  return USER_OPERATIONS.filter((operation) => operation !== "increase" || structure === "cyclic");
}
