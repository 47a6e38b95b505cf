import { tlv } from "../../codec/tlv.js";
import { InputError } from "../../errors/errors.js";
import { GpTag, Privilege } from "../../globalplatform/commands.js";
import { installScript, PORTABLE_BLOCK_SIZE } from "../../globalplatform/install.js";
import type { Script } from "../../script/script.js";
import { shiftSlots, verifyTreeKey } from "../../script/slots.js";
import { selectApplet } from "../../script/uicc-commands.js";
import type { CardProgram } from "../../system/programs.js";
import type { CardTree, Key } from "../../tree/tree.js";
import { Aid } from "../aids.js";
import type { Artifacts, Installation } from "../artifacts.js";
import { encodeImage, type ImageBlock, storeDataCommands } from "../image/image.js";
import { imageItems, keyItem } from "../image/items.js";
import { requireCoreSuffices } from "./core.js";
import type { Edition } from "./editions.js";
import { embed } from "./embed.js";
import { issuerKey } from "./issuer.js";

export interface AppletOptions {
  /** Puts the tree inside the CAP file, so that installing it gives a finished card. */
  readonly embed?: boolean;
  /** Asks for GlobalPlatform's Card Reset privilege, which makes the applet the one selected after a reset. */
  readonly cardReset?: boolean;
  /** The edition that the program is of. `full` unless given. */
  readonly edition?: Edition;
  /** The program is one that takes its image only through a secure channel. */
  readonly secure?: boolean;
}

function personalisation(tree: CardTree, issuer: Key, blocks: readonly ImageBlock[], secure?: boolean): Script {
  const loading = [verifyTreeKey(tree, issuer), ...storeDataCommands(blocks)];
  const commands = [
    selectApplet(Aid.APPLET, "the applet"),
    ...(secure ? loading.map((command) => ({ ...command, secureChannel: true, toApplet: true })) : loading),
  ];
  return { title: `Personalise the applet with ${tree.name ?? "the layout"}`, commands };
}

/** `program` is the applet as the package ships it. */
export function buildApplet(tree: CardTree, program: CardProgram, options: AppletOptions = {}): Artifacts {
  const issuer = issuerKey(tree);
  if (!issuer) {
    throw new InputError({
      subject: "pins",
      message: "the applet takes its files only under an ADM key, and the layout has none that is enabled.",
      cure: 'Add one under pins, such as adm1: { value: "88888888" }.',
    });
  }
  if (options.edition === "core") requireCoreSuffices(tree);
  const blocks = encodeImage(imageItems(tree), options.secure ? PORTABLE_BLOCK_SIZE : undefined);
  const { entry, slots } = keyItem(tree, issuer);
  const parameters = tlv(GpTag.APPLET_PARAMETERS, options.embed ? [] : entry);
  const installation: Installation = {
    packageAid: Aid.PACKAGE,
    appletAid: Aid.APPLET,
    instanceAid: Aid.APPLET,
    privileges: options.cardReset ? Privilege.CARD_RESET : 0,
    parameters,
    ...(options.embed
      ? { ...embed(program, [{ data: entry, slots }, ...blocks]), secretCap: true }
      : { program, parameterSlots: shiftSlots(slots, parameters.length - entry.length), secretCap: false }),
  };
  const perso = options.embed ? undefined : personalisation(tree, issuer, blocks, options.secure);
  return {
    target: "applet",
    installation,
    install: installScript(installation),
    ...(perso && { perso }),
    warnings: [],
  };
}
