import { findTlv } from "../../codec/tlv.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import { readProprietary } from "../../tree/fcp.js";
import { rulesOf } from "../../tree/rules.js";
import { type CardTree, isDirectory } from "../../tree/tree.js";
import { type TreeEntry, walk } from "../../tree/walk.js";
import { MAX_NUMBER } from "../image/format.js";
import { attributesOf } from "../image/items.js";

/** In tag A5: the special file information, and its bit that keeps a deactivated EF usable (TS 102 222 6.3.2.2.2). */
const SPECIAL = 0xc0;
const USABLE_WHEN_DEACTIVATED = 0x40;

function needOf(tree: CardTree, entry: TreeEntry): string | undefined {
  const { file } = entry;
  if (isDirectory(file)) return file.structure === "adf" && file.auth ? "its `auth` needs AUTHENTICATE" : undefined;
  if (file.structure === "bertlv") return "a BER-TLV file needs RETRIEVE DATA and SET DATA";
  if (file.link) return "`link` and `mapToTelecom` need shared storage";
  if (file.structure === "cyclic" && rulesOf(tree, entry).rules.increase) return "its rules allow INCREASE";
  const [special = 0] = findTlv(readProprietary(file.proprietary) ?? [], SPECIAL) ?? [];
  if (special & USABLE_WHEN_DEACTIVATED) return "its tag C0 asks for use while it is deactivated";
  // The core edition keeps a file's attributes and its content in one array.
  const size = attributesOf(file).length + file.content.length;
  return size > MAX_NUMBER && file.content.length <= MAX_NUMBER ? "its size needs an array of its own" : undefined;
}

/** Refuses a tree that needs more than the core edition has, and says for which files. */
export function requireCoreSuffices(tree: CardTree, cure = "Leave that out, or use --edition full."): void {
  const faults = walk(tree).flatMap((entry): Diagnostic[] => {
    const need = needOf(tree, entry);
    if (!need) return [];
    const message = `${need}, which the core edition lacks.`;
    return [{ severity: "error", subject: entry.label, message, cure }];
  });
  if (faults.length > 0) throw new InputError(faults);
}
