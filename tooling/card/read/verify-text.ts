import { toHex, uint } from "../../codec/bytes.js";
import { counted } from "../../errors/counted.js";
import { printable } from "../../errors/diagnostic.js";
import { KEY_REFERENCES } from "../../tree/keys.js";
import { SQN_LENGTH } from "../terminal/aka.js";
import type { Authentication } from "./authentication.js";
import { type Finding, isWhole, type Verification } from "./verify.js";

function section(title: string, findings: readonly Finding[]): string[] {
  return findings.length === 0
    ? []
    : [title, ...findings.map(({ label, message }) => printable(`  ${label}: ${message}`))];
}

/** It says "matches the layout" only when all of the layout was compared or applied. */
function verdict(verification: Verification): string {
  const { files, differences, unchecked, unapplied } = verification;
  if (differences.length > 0) return `The card differs from the layout: ${counted(differences.length, "difference")}.`;
  if (isWhole(verification)) return `The card matches the layout: ${counted(files, "file")} compared.`;
  const ofFiles = [...unchecked, ...unapplied].filter(({ label }) => !KEY_REFERENCES.has(label));
  const open = new Set(ofFiles.map(({ path }) => path)).size;
  if (open === 0) {
    return `The card matches the layout's files: ${counted(files, "file")} compared. Some of its keys were not applied or compared.`;
  }
  return `No difference was found, but ${open} of ${counted(files, "file")} could not be fully compared or applied.`;
}

function authenticationLine({ label, outcome, sequenceNumber }: Authentication): string[] {
  if (outcome !== "accepted") return [];
  const number =
    sequenceNumber === undefined
      ? "It does not tell its sequence number"
      : `Its sequence number is ${sequenceNumber} (hex ${toHex(uint(sequenceNumber, SQN_LENGTH))})`;
  return [printable(`${label} accepts the layout's K and OPc. ${number}.`)];
}

/** The findings, then the verdict. */
export function describeVerification(verification: Verification): string[] {
  const { differences, unchecked, unapplied, notes, uncomparedKeys } = verification;
  return [
    ...section("Differences:", differences),
    ...section("Not compared:", unchecked),
    ...section("Not applied:", unapplied),
    ...section("Notes:", notes),
    ...(uncomparedKeys.length > 0
      ? [printable(`Keys cannot be read, and these were not tried: ${uncomparedKeys.join(", ")}.`)]
      : []),
    ...(verification.authentications ?? []).flatMap(authenticationLine),
    verdict(verification),
  ];
}

/** For `--json`. `complete` says that every file's FCP, rule and content was compared, and `whole` adds all else. */
export function verificationResult(verification: Verification): object {
  const { files, differences, unchecked, unapplied, notes, uncomparedKeys, authentications } = verification;
  const [match, complete, whole] = [differences.length === 0, unchecked.length === 0, isWhole(verification)];
  return { match, complete, whole, files, differences, unchecked, unapplied, notes, uncomparedKeys, authentications };
}
