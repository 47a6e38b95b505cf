import { readCap } from "../cap/cap-file.js";
import { chunks, toHex } from "../codec/bytes.js";
import { berLength, tlv } from "../codec/tlv.js";
import { UsageError } from "../errors/errors.js";
import type { Command, Script, Slot } from "../script/script.js";
import { shiftSlots, slotsWithin, withSlots } from "../script/slots.js";
import type { CardProgram } from "../system/programs.js";
import { checkAids, type InstallAids } from "./aids.js";
import { GpIns, GpTag, InstallFor, installFields, LAST_BLOCK, managerCommand } from "./commands.js";

/** What a card manager needs to make an instance of an applet that is loaded. */
export interface InstanceRequest extends InstallAids {
  /** The first privilege byte. */
  readonly privileges: number;
  /** The whole install parameters field, from tag C9 on. */
  readonly parameters: Uint8Array;
  /** Per-card fields, with offsets into `parameters`. */
  readonly parameterSlots?: readonly Slot[];
}

/** What a card manager needs to load a program and make its one instance. */
export interface Installation extends InstanceRequest {
  readonly program: CardProgram;
  /** The CAP file itself holds keys, as one with an embedded tree does. */
  readonly secretCap: boolean;
  /** Per-card fields, with offsets into the CAP file's load file. */
  readonly loadFileSlots?: readonly Slot[];
}

/** The longest data field that still fits a short APDU under every secure channel: SCP03 with 16-byte MACs. */
export const PORTABLE_BLOCK_SIZE = 223;

export type Unpacked = Pick<ReturnType<typeof readCap>, "packageAid" | "loadFile">;

const unpacked = new WeakMap<Uint8Array, Unpacked>();

/** A batch or a test suite installs one CAP file on many cards, so each is unpacked once. */
export function unpack(cap: Uint8Array): Unpacked {
  const { packageAid, loadFile } = unpacked.get(cap) ?? readCap(cap);
  unpacked.set(cap, { packageAid, loadFile });
  return { packageAid, loadFile };
}

/** INSTALL [for load] and LOAD. The package goes to the security domain that the channel is open to. */
export function loadCommands(
  cap: Uint8Array,
  blockSize: number,
  { secretCap, loadFileSlots = [] }: Partial<Installation> = {},
): Command[] {
  const { packageAid, loadFile } = unpack(cap);
  const whole = tlv(GpTag.LOAD_FILE, loadFile);
  const headerLength = whole.length - loadFile.length;
  const blocks = chunks(whole, blockSize);
  const request = installFields(packageAid, [], [], [], []);
  return [
    managerCommand(`start loading package ${toHex(packageAid)}`, GpIns.INSTALL, InstallFor.LOAD, 0, request),
    ...blocks.map((block, index) => {
      const purpose = `load block ${index + 1} of ${blocks.length} of the CAP file`;
      const p1 = index === blocks.length - 1 ? LAST_BLOCK : 0;
      const load = {
        ...managerCommand(purpose, GpIns.LOAD, p1, index & 0xff, block),
        ...(secretCap && { secret: true }),
      };
      return withSlots(load, slotsWithin(loadFileSlots, index * blockSize - headerLength, block.length));
    }),
  ];
}

function instanceLead({ packageAid, appletAid, instanceAid, privileges }: InstanceRequest): Uint8Array {
  return installFields(packageAid, appletAid, instanceAid, [privileges]);
}

export function checkFitsCommand(request: InstanceRequest): void {
  const excess = instanceLead(request).length + installFields(request.parameters, []).length - PORTABLE_BLOCK_SIZE;
  if (excess > 0)
    throw new UsageError(
      `The install parameters are ${excess} bytes too long for one INSTALL command.\n  Shorten --params, or give fewer of --menu-entry, --tar and --access.`,
    );
}

/** INSTALL [for install and make selectable]. It is secret because the parameters may hold the ADM key. */
export function instanceCommand(request: InstanceRequest): Command {
  const { instanceAid, parameters, parameterSlots = [] } = request;
  const lead = instanceLead(request);
  const data = [...lead, ...installFields(parameters, [])];
  const p1 = InstallFor.INSTALL | InstallFor.MAKE_SELECTABLE;
  const install = {
    ...managerCommand(`install applet ${toHex(instanceAid)}`, GpIns.INSTALL, p1, 0, data),
    secret: true,
  };
  return withSlots(install, shiftSlots(parameterSlots, lead.length + berLength(parameters.length).length));
}

/** The install sequence, unwrapped. Whoever runs it selects the card manager and opens a secure channel first. */
export function installScript(installation: Installation, blockSize: number = PORTABLE_BLOCK_SIZE): Script {
  checkAids(installation);
  return {
    title: `Load package ${toHex(installation.packageAid)} and install ${toHex(installation.instanceAid)}`,
    commands: [...loadCommands(installation.program.cap, blockSize, installation), instanceCommand(installation)],
  };
}
