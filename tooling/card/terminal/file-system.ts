import { InputError } from "../../errors/errors.js";
import type { ApduChannel, CardConnection } from "../../script/connection.js";
import { EXPECT_SUCCESS } from "../../script/script.js";
import { describeStatus, isAccepted } from "../../script/status.js";
import { selectApplet } from "../../script/uicc-commands.js";
import { Aid } from "../../targets/aids.js";
import { decodeAppletStatus, IMAGE_FORMAT } from "../../targets/applet/status.js";
import { insideApplet, isOurMf, selectsMf } from "./inside-applet.js";
import { decoding } from "./uicc.js";

/** A card may have two file systems: its own, which phones see, and the one inside our applet. */
export type FileSystem = "applet" | "native";

export const FILE_SYSTEM_NAMES: Readonly<Record<FileSystem, string>> = {
  applet: "the files inside the uiccsmith applet",
  native: "the card's own files",
};

export interface OpenFileSystem {
  readonly system: FileSystem;
  /** No command through it leaves that file system. */
  readonly files: ApduChannel;
  /** Nobody named it, and the card has no other. */
  readonly assumed: boolean;
}

/** Whether a reset leaves any file system current. It may be that of a default applet. */
export async function answersForMf(card: CardConnection): Promise<boolean> {
  await card.reset();
  return selectsMf(card);
}

/** Whether that file system is the card's own, which a phone reads, and not our applet's. */
export async function hasOwnFiles(card: CardConnection): Promise<boolean> {
  return (await answersForMf(card)) && !(await isOurMf(card));
}

/** Resets the card and selects a file system. Unless one is `wanted`, that is our applet's if the card has it. */
export async function openFileSystem(card: CardConnection, wanted?: FileSystem): Promise<OpenFileSystem> {
  const system = await selectFileSystem(card, wanted);
  return { system, files: system === "applet" ? insideApplet(card) : card, assumed: !wanted && system === "native" };
}

async function selectFileSystem(card: CardConnection, wanted?: FileSystem): Promise<FileSystem> {
  await card.reset();
  if (wanted === "native") return wanted;
  const { data, sw } = await card.transmit(selectApplet(Aid.APPLET, "the applet").apdu);
  if (!isAccepted(sw, EXPECT_SUCCESS)) {
    if (!wanted) return "native";
    const message = `The card does not have the uiccsmith applet: its selection gave ${describeStatus(sw)}.`;
    throw new InputError({ message, cure: "Flash the card first, or give --target native for the card's own files." });
  }
  const { format, state } = decoding("select the applet", () => decodeAppletStatus(data));
  if (format > IMAGE_FORMAT) {
    const message = `The applet on this card has format ${format}, and this uiccsmith reads up to ${IMAGE_FORMAT}.`;
    throw new InputError({ message, cure: "Update uiccsmith, or give --target native for the card's own files." });
  }
  if (state === "ready") return "applet";
  const what = state === "empty" ? "has no files yet" : "has only a part of its files";
  throw new InputError({
    message: `The uiccsmith applet on this card ${what}.`,
    cure: "Run flash, which finishes the job.",
  });
}
