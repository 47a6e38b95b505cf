import { CodingError } from "../../errors/errors.js";
import type { ApduChannel } from "../../script/connection.js";
import { EXPECT_SUCCESS } from "../../script/script.js";
import { StatusError } from "../../script/send.js";
import { isAccepted, Sw } from "../../script/status.js";
import { selectApplet } from "../../script/uicc-commands.js";
import { Aid } from "../../targets/aids.js";
import { decodeInstallerReport, type InstallerReport } from "../../targets/installer/report.js";
import { parentOf } from "../../tree/paths.js";
import type { CardTree, FilePath } from "../../tree/tree.js";
import { findFile } from "../../tree/walk.js";

const LOOK_FIRST = "Use flash, which looks at the card first, or build with a dump of it as --base.";
const CURES: Readonly<Record<number, string>> = {
  [Sw.FILE_EXISTS]: LOOK_FIRST,
  [Sw.FILE_NOT_FOUND]: `The installer cannot create an ADF. ${LOOK_FIRST}`,
  [Sw.SECURITY_NOT_SATISFIED]: "The card's rule for that is never, or the card gives applets no administrative access.",
  [Sw.WRONG_DATA]: "The card may want another form of CREATE FILE: see --dialect.",
  [Sw.NO_MEMORY]: "Give the layout's files a smaller `size` or `recordCount`.",
};

/** A file that the tree lacks, such as an EF_ARR that the plan adds, is named by its directory and its identifier. */
function labelOf(path: FilePath, tree: CardTree | undefined): string {
  const parent = parentOf(path);
  const known = tree && findFile(tree, path)?.label;
  return known ?? (parent === undefined ? path : labelOf(parent, tree) + path.slice(parent.length));
}

/** Undefined when the card has no installer. Asking ends a secure channel. */
export async function readInstallerReport(card: ApduChannel): Promise<InstallerReport | undefined> {
  const { data, sw } = await card.transmit(selectApplet(Aid.INSTALLER, "the installer").apdu);
  try {
    return isAccepted(sw, EXPECT_SUCCESS) ? decodeInstallerReport(data) : undefined;
  } catch (error) {
    if (error instanceof CodingError) return undefined;
    throw error;
  }
}

/** Turns a refused block of the installer's image into an error that names the file. Any other error stays as it is. */
export async function explainInstallerFailure(card: ApduChannel, error: unknown, tree?: CardTree): Promise<unknown> {
  const failure = (await readInstallerReport(card).catch(() => undefined))?.failure;
  if (!failure || (error instanceof StatusError && error.sw !== failure.sw)) return error;
  return new StatusError(`${failure.verb} ${labelOf(failure.path, tree)}`, failure.sw, CURES[failure.sw]);
}
