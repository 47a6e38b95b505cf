import { APPLICATIONS, type CatalogPlace } from "../../catalog/catalog.js";
import { isConfidential } from "../../catalog/confidential.js";
import { type DecodedPart, decodeParts } from "../../catalog/decode.js";
import { type EfEntry, isDirectoryEntry } from "../../catalog/entry.js";
import { toHex } from "../../codec/bytes.js";
import { InputError } from "../../errors/errors.js";
import { isKeyFile } from "../../plan/key-files.js";
import type { ApduChannel } from "../../script/connection.js";
import { StatusError } from "../../script/send.js";
import { describeShape } from "../../tree/compare.js";
import { treeOfState } from "../../tree/of-state.js";
import { type FoundFile, kindOfFcp } from "../../tree/state.js";
import { CURRENT_ADF, type FilePath, isDirectory, MF_PATH } from "../../tree/tree.js";
import { findFile } from "../../tree/walk.js";
import { Keyring, type KeyValue } from "../terminal/keyring.js";
import type { KeyOptions } from "../terminal/presentation.js";
import { Uicc } from "../terminal/uicc.js";
import { Survey } from "./survey.js";

/** An EF by its names or identifiers. In an application, `path` starts with as much of the AID as all cards share. */
export interface NamedEf {
  readonly label: string;
  readonly path: FilePath;
  readonly entry?: EfEntry;
}

export interface FileReading {
  readonly path: FilePath;
  readonly shape: string;
  /** The body, or each record. Absent for a file that may hold keys. */
  readonly parts?: readonly DecodedPart[];
}

export function efOfPlace({ entry, label, path }: CatalogPlace): NamedEf | undefined {
  const application = APPLICATIONS.find(({ name }) => label.startsWith(`${name}/`));
  if (isDirectoryEntry(entry)) return undefined;
  return { entry, label, path: application ? path.replace(CURRENT_ADF, application.aidPrefix) : path };
}

/** A file outside the catalog, such as `USIM/AF30` or `3F00/7F20/6F16`. */
export function efOfPath(query: string): NamedEf | undefined {
  const [root = "", ...fids] = query
    .trim()
    .toUpperCase()
    .split(/[./\\]/);
  const start = root === "MF" || root === MF_PATH ? MF_PATH : APPLICATIONS.find(({ name }) => name === root)?.aidPrefix;
  if (start === undefined || fids.length === 0 || !fids.every((fid) => /^[\dA-F]{4}$/.test(fid))) return undefined;
  return { label: [root, ...fids].join("/"), path: [start, ...fids].join("/") };
}

/** Reads one EF. A key is presented only if the card asks for one, and only then is the file's rule looked up. */
export async function readOneFile(
  channel: ApduChannel,
  { label, path: short, entry }: NamedEf,
  options: KeyOptions & { readonly keys?: readonly KeyValue[] } = {},
): Promise<FileReading> {
  const uicc = new Uicc(channel);
  const keyring = new Keyring(channel, options.keys ?? [], options);
  const survey = new Survey(uicc, keyring);
  const [start = MF_PATH, ...fids] = short.split("/");
  const root = await uicc.select(start);
  const path = [root?.aid && start !== MF_PATH ? toHex(root.aid) : start, ...fids].join("/");
  const fcp = root && (await uicc.select(short, label));
  if (!root || !fcp || kindOfFcp(fcp) !== "ef") {
    const message = fcp ? "it is a directory, which has no content." : "the card has no such file.";
    throw new InputError({ subject: label, message });
  }
  const state = new Map([[path, { fcp }]]);
  const isPlain = !!entry?.coder && !isConfidential(state, path);
  const open = !isPlain
    ? undefined
    : await uicc.read(fcp, label).catch((error: unknown) => {
        if (!(error instanceof StatusError)) throw error;
      });
  const { content, unread } = open ? { content: open, unread: undefined } : ((await survey.visitSecret(path)) ?? {});
  const [failure] = keyring.failures.values();
  if (!content && failure) throw failure;
  if (!content) {
    const key = /needs (\w+).*not presented/.exec(unread ?? "")?.[1];
    const means = `${key === "pin1" ? "--pin, " : ""}UICCSMITH_${key?.toUpperCase()}`;
    const cure = key && `Give it by ${means} or a --layout that has it.`;
    throw new InputError({ subject: label, message: `it was not read: ${unread}.`, cure });
  }
  const shape = describeShape(fcp);
  if (isKeyFile(path, survey.state) || isConfidential(survey.state, path)) return { path, shape };
  // The catalog decodes files of a tree, so the file gets a tree of its own, with only an MF above it.
  const alone = `${MF_PATH}/${fids.at(-1)}`;
  const mf: FoundFile = { fcp: { ...root, structure: "df" } };
  const file = findFile(
    treeOfState(
      new Map([
        [MF_PATH, mf],
        [alone, { fcp, content }],
      ]),
    ),
    alone,
  )?.file;
  const coding = entry?.structure === fcp.structure ? entry : undefined;
  return { path, shape, parts: file && !isDirectory(file) ? decodeParts(coding, file) : [] };
}
