import { UsageError } from "../errors/errors.js";
import type { CardDump } from "../layout/dump.js";
import { alternatives } from "../layout/nearest.js";
import type { Dialect } from "../plan/dialects.js";
import { readApplet, readInstallers, readProgram } from "../system/programs.js";
import type { CardTree } from "../tree/tree.js";
import type { Edition } from "./applet/editions.js";
import type { Artifacts, IceMenu, TargetName } from "./artifacts.js";

export interface TargetOptions {
  /** `applet` unless given. */
  readonly target?: TargetName;
  /** Puts the tree inside the CAP file, so that installing alone gives a finished card. */
  readonly embed?: boolean;
  /** Asks for the Card Reset privilege, which makes the applet the one that answers after a reset. */
  readonly cardReset?: boolean;
  /** Which applet: `full` unless given, or `core` for a card with little room. */
  readonly edition?: Edition;
  /** Takes the applet that accepts its image only through a GlobalPlatform secure channel, encrypted. */
  readonly secure?: boolean;
  /** What the cards' own file system holds beforehand. */
  readonly base?: CardDump;
  readonly dialect?: Dialect;
  /** Deletes an EF of the card's that is too small and cannot be resized, and creates it larger. */
  readonly recreate?: boolean;
  /** Writes the layout's `auth` to the key files of `dialect`. */
  readonly writeKeys?: boolean;
  /** Adds the toolkit applet that shows the ICE files. */
  readonly iceMenu?: boolean;
}

const OPTIONS: readonly { key: keyof TargetOptions; flag: string; targets: readonly TargetName[] }[] = [
  { key: "embed", flag: "--embed", targets: ["applet"] },
  { key: "cardReset", flag: "--card-reset", targets: ["applet"] },
  { key: "edition", flag: "--edition", targets: ["applet"] },
  { key: "secure", flag: "--secure", targets: ["applet"] },
  { key: "base", flag: "--base", targets: ["native", "installer"] },
  { key: "recreate", flag: "--recreate", targets: ["native"] },
  { key: "writeKeys", flag: "--write-keys", targets: ["native"] },
  { key: "iceMenu", flag: "--ice-menu", targets: ["native", "installer", "esim"] },
  { key: "dialect", flag: "--dialect", targets: ["native", "installer"] },
];

/** Refuses an option that the target would ignore. */
export function checkTargetOptions(
  options: { target?: TargetName } & { [Key in Exclude<keyof TargetOptions, "target">]?: unknown },
): void {
  const { target = "applet" } = options;
  const stray = OPTIONS.find(({ key, targets }) => options[key] && !targets.includes(target));
  if (stray)
    throw new UsageError(`${stray.flag} goes with --target ${alternatives(stray.targets)}, not with ${target}.`);
}

/** For a script that is to be wrapped, and so sends nothing secret outside a secure channel. */
export function securedOptions(options: TargetOptions): TargetOptions {
  const { target = "applet" } = options;
  if (target === "applet") return { ...options, secure: true };
  if (target === "installer") return options;
  throw new UsageError(`--wrap goes with --target applet or installer: the ${target} target uses no secure channel.`);
}

async function targetBuilder(options: TargetOptions): Promise<(tree: CardTree, menu?: IceMenu) => Artifacts> {
  const { target = "applet" } = options;
  switch (target) {
    case "applet": {
      const [{ buildApplet }, program] = [
        await import("./applet/applet.js"),
        readApplet(options.edition, options.secure),
      ];
      return (tree) => buildApplet(tree, program, options);
    }
    case "installer": {
      const [{ buildInstaller }, installers] = [await import("./installer/installer.js"), readInstallers()];
      return (tree) => buildInstaller(tree, installers, options);
    }
    case "native": {
      const { buildNative } = await import("./native/native.js");
      return (tree) => buildNative(tree, options);
    }
    case "esim":
      return (await import("./esim/esim.js")).buildEsim;
    default:
      throw new UsageError(`There is no target "${target}". Choose applet, native, installer or esim.`);
  }
}

/** Loads one target's code and program, and gives the pure function that builds with them. */
export async function artifactBuilder(options: TargetOptions = {}): Promise<(tree: CardTree) => Artifacts> {
  checkTargetOptions(options);
  const build = await targetBuilder(options);
  if (!options.iceMenu) return (tree) => build(tree);
  const [{ iceMenuFor }, program] = [await import("./menu/menu.js"), readProgram("ice-menu")];
  return (tree) => {
    const menu = iceMenuFor(tree, program);
    const artifacts = build(tree, menu);
    return { ...artifacts, menu, warnings: [...artifacts.warnings, ...menu.warnings] };
  };
}

export async function buildArtifacts(tree: CardTree, options: TargetOptions = {}): Promise<Artifacts> {
  return (await artifactBuilder(options))(tree);
}
