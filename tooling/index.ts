/** The library. Whatever is exported here keeps working in every later release. */

export { type BatchOptions, type BatchResult, runBatch } from "./batch/batch.js";
export { buildCap, verifyCapFile } from "./cap/build.js";
export type { FlashOptions } from "./card/flash/flash.js";
export { type RunOptions, runScript } from "./card/flash/run.js";
export type { PhoneReport } from "./card/phone/as-phone.js";
export { fromHex, toHex } from "./codec/bytes.js";
export { type Comparison, type Difference, diffTrees } from "./diff/diff.js";
export { diffFiles } from "./diff/inputs.js";
export type { Diagnostic } from "./errors/diagnostic.js";
export { EnvironmentError, InputError, UiccsmithError, UsageError } from "./errors/errors.js";
export type { WrapOptions } from "./globalplatform/wrap.js";
export { loadBase } from "./import/base.js";
export { readDump } from "./import/read.js";
export { defineLayout, type LayoutDefinition } from "./layout/define.js";
export type { CardDump } from "./layout/dump.js";
export type { Layout, Resolved } from "./layout/layout.js";
export { loadLayout, loadTree, parseLayout } from "./layout/load.js";
export { compareForOta, type OtaChange } from "./layout/ota.js";
export { writeLayout } from "./layout/write.js";
export { loadCardList } from "./library/card-list.js";
export {
  dumpCard,
  type FlashResult,
  flashCard,
  readCardFile,
  readIce,
  setIceHidden,
  startAsPhone,
  type Verification,
  verifyCard,
} from "./library/cards.js";
export { listFiles } from "./library/files.js";
export { type InstallOptions, type InstallResult, installCaps } from "./library/install.js";
export { catalogFiles, decodeContent } from "./library/look-up.js";
export { openReader, openSimulator } from "./library/open.js";
export { type Dialect, dialectNamed } from "./plan/dialects.js";
export { buildFiles } from "./report/build-files.js";
export type { CardConnection, Response } from "./script/connection.js";
export { readScript } from "./script/formats/read.js";
export type { Command, Script } from "./script/script.js";
export { StatusError } from "./script/send.js";
export type { Artifacts } from "./targets/artifacts.js";
export { buildArtifacts, type TargetOptions } from "./targets/build.js";
export type { ScriptFormat } from "./targets/formats.js";
export { wrapArtifacts } from "./targets/wrapped.js";
export { listReaders } from "./transport/pcsc-service.js";
export type { CardTree } from "./tree/tree.js";
