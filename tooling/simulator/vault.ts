import { applicationOf, childNamed } from "../catalog/catalog.js";
import { bitsOf, KEY_MODES, type PlacedKeyFile, sourcesOf } from "../catalog/key-files.js";
import { concat, toHex } from "../codec/bytes.js";
import type { Dialect } from "../plan/dialects.js";
import { MILENAGE_KEY_LENGTH } from "../tree/keys.js";
import { childPath, fidOf } from "../tree/paths.js";
import { type Adf, type CardTree, type Ef, type FilePath, MF_PATH } from "../tree/tree.js";
import { findFile, segmentOf, storageOf, withFile } from "../tree/walk.js";
import { directory, transparent } from "./factory-files.js";
import { efAt, keyFilesIn, NO_SEQUENCE_NUMBERS, Sysmocom } from "./family-files.js";

/**
 * The hidden DF, and the second byte of its files' identifiers, as `Vault.java` has them. The first byte is the last of
 * the application code in the ADF's AID. CODING holds the offsets of K and of OPc, the file and the offset of the byte
 * that chooses the algorithm, and a mask and a value for each of KEY_MODES. The others link to the SIM's own files.
 */
const Vault = { DF: 0xfffe, CODING: 0, K: 1, OPC: 2, SEQUENCE: 3, SERVICES: 4 } as const;
const APPLICATION_CODE_END = 6;
/** For an algorithm that the family cannot choose: a mask and a value that no byte matches. */
const NO_MODE = [0, 1];

function vaultFiles(tree: CardTree, adf: Adf, files: readonly PlacedKeyFile[]): Ef[] {
  const root = segmentOf(adf);
  const application = applicationOf(adf.aid);
  const sources = sourcesOf(files, root);
  if (!application || !sources) return [];
  const services = childNamed(application, "UST");
  const open = (index: number, content: Uint8Array): Ef =>
    transparent(((adf.aid[APPLICATION_CODE_END] ?? 0) << 8) | index, content, { read: "always", update: "always" });
  const linked = (index: number, path: FilePath): Ef[] => {
    const entry = findFile(tree, path);
    return entry?.file.structure === "transparent"
      ? [{ ...open(index, entry.file.content), link: storageOf(entry) }]
      : [];
  };
  const { k, opc } = sources;
  const flags = k.coding.flags ?? opc.coding.flags ?? { at: 0, milenage: "xxxxxxxx" };
  const modes = KEY_MODES.flatMap((mode) => (flags[mode] ? Object.values(bitsOf(flags[mode])) : NO_MODE));
  const coding = [k.coding.k ?? 0, opc.coding.opc ?? 0, k.coding.flags ? Vault.K : Vault.OPC, flags.at];
  const sequence = childPath(root, Sysmocom.SEQUENCE);
  const isUsable =
    fidOf(k.path) === Sysmocom.KEY && efAt(tree, sequence)?.content.length === NO_SEQUENCE_NUMBERS.length;
  return [
    open(Vault.CODING, concat(coding, modes)),
    ...linked(Vault.K, k.path),
    ...linked(Vault.OPC, opc.path),
    ...(isUsable ? linked(Vault.SEQUENCE, sequence) : [open(Vault.SEQUENCE, NO_SEQUENCE_NUMBERS)]),
    ...(services ? linked(Vault.SERVICES, childPath(root, services.fid)) : []),
  ];
}

/**
 * Adds the hidden DF through which the simulated SIM's system reads its key files, whatever their rules. The applet
 * gets keys of zeros: it then checks the PIN and the form of an AUTHENTICATE, and `FamilyKeys.java` gives the answer.
 */
export function withVault(tree: CardTree, dialect: Dialect): CardTree {
  const files = keyFilesIn(tree, dialect);
  const byApplication = new Map(tree.adfs.map((adf) => [toHex(adf.aid.subarray(0, APPLICATION_CODE_END + 1)), adf]));
  const children = [...byApplication.values()].flatMap((adf) => vaultFiles(tree, adf, files));
  if (children.length === 0) return tree;
  const auth = { k: new Uint8Array(MILENAGE_KEY_LENGTH), opc: new Uint8Array(MILENAGE_KEY_LENGTH) };
  const adfs = tree.adfs.map((adf) =>
    applicationOf(adf.aid) && sourcesOf(files, segmentOf(adf)) ? { ...adf, auth } : adf,
  );
  return withFile({ ...tree, adfs }, MF_PATH, directory(Vault.DF, children, {}));
}
