import { toHex } from "../../codec/bytes.js";
import type { PackageId } from "../components/package-id.js";
import { atLeast } from "./model.js";

/** The platforms that a CAP file can be built for. */
export const JAVA_CARD_VERSIONS = ["2.1.2", "2.2.1", "2.2.2", "3.0.1", "3.0.4", "3.0.5", "3.1.0", "3.2.0"] as const;
export type JavaCardVersion = (typeof JAVA_CARD_VERSIONS)[number];
export const DEFAULT_JAVA_CARD: JavaCardVersion = "2.2.1";

/** Every platform that a CAP file may have been built for, oldest first. */
export const PLATFORMS: readonly string[] = ["2.1.1", "2.2.1", "2.2.2", "3.0.1", "3.0.4", "3.0.5", "3.1.0", "3.2.0"];

/** Each standard package's AID and name, then its version on each of PLATFORMS. A dash means that it is absent. */
const PACKAGE_ROWS = `
A0000000620001     java/lang                     1.0 1.0 1.0 1.0 1.0 1.0 1.0 1.0
A0000000620002     java/io                       -   1.0 1.0 1.0 1.0 1.0 1.0 1.0
A0000000620003     java/rmi                      -   1.0 1.0 1.0 1.0 1.0 1.0 1.0
A0000000620101     javacard/framework            1.0 1.2 1.3 1.4 1.5 1.6 1.8 1.9
A000000062010101   javacard/framework/service    -   1.0 1.0 1.0 1.0 1.0 1.0 1.0
A0000000620102     javacard/security             1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8
A0000000620201     javacardx/crypto              1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8
A0000000620202     javacardx/biometry            -   -   1.2 1.2 1.2 1.3 1.3 1.4
A0000000620203     javacardx/external            -   -   1.0 1.0 1.0 1.0 1.0 1.0
A0000000620204     javacardx/biometry1toN        -   -   -   -   -   1.0 1.0 1.1
A0000000620205     javacardx/security            -   -   -   -   -   1.0 1.0 1.0
A000000062020501   javacardx/security/cert       -   -   -   -   -   -   1.0 1.0
A000000062020502   javacardx/security/derivation -   -   -   -   -   -   1.0 1.1
A000000062020503   javacardx/security/util       -   -   -   -   -   -   1.0 1.0
A000000062020801   javacardx/framework/util      -   -   1.0 1.0 1.0 1.1 1.1 1.1
A00000006202080101 javacardx/framework/util/intx -   -   1.0 1.0 1.0 1.0 1.1 1.1
A000000062020802   javacardx/framework/math      -   -   1.0 1.0 1.0 1.0 1.0 1.0
A000000062020803   javacardx/framework/tlv       -   -   1.0 1.0 1.0 1.0 1.0 1.0
A000000062020804   javacardx/framework/string    -   -   -   -   1.0 1.0 1.0 1.0
A000000062020805   javacardx/framework/event     -   -   -   -   -   -   1.0 1.0
A000000062020806   javacardx/framework/nio       -   -   -   -   -   -   1.0 1.0
A000000062020807   javacardx/framework/time      -   -   -   -   -   -   1.0 1.0
A0000000620209     javacardx/apdu                -   -   1.0 1.0 1.0 1.0 1.0 1.0
A000000062020901   javacardx/apdu/util           -   -   -   -   -   1.0 1.0 1.0
`;

interface StandardPackage {
  readonly aid: string;
  readonly name: string;
  /** By the index in PLATFORMS. */
  readonly versions: readonly (string | undefined)[];
}

const STANDARD_PACKAGES: readonly StandardPackage[] = PACKAGE_ROWS.trim()
  .split("\n")
  .map((line) => {
    const [aid = "", name = "", ...versions] = line.split(/ +/);
    return { aid, name, versions: versions.map((version) => (version === "-" ? undefined : version)) };
  });

/** The oldest platform with every standard package among the imports, or undefined if they are newer than all known. */
export function neededPlatform(imports: readonly PackageId[]): string | undefined {
  return PLATFORMS.find((_, platform) =>
    imports.every(({ aid, version }) => {
      const versions = STANDARD_PACKAGES.find((known) => known.aid === toHex(aid))?.versions;
      const older = versions?.slice(0, platform + 1);
      return older?.some((text) => text !== undefined && atLeast(text, version)) ?? true;
    }),
  );
}

/** The version that a target has of a standard package. 2.1.2 is a kit for the platform 2.1.1. */
export function standardVersion(name: string, target: JavaCardVersion): string | undefined {
  const platform = target === "2.1.2" ? "2.1.1" : target;
  return STANDARD_PACKAGES.find((known) => known.name === name)?.versions[PLATFORMS.indexOf(platform)];
}

/** Well-known packages that are no part of Java Card. Listed again here, so that reading a CAP file loads no table. */
const OTHER_PACKAGES: Readonly<Record<string, string>> = {
  A00000015100: "org/globalplatform",
  A0000000090003FFFFFFFF8910710001: "sim/access",
  A0000000090003FFFFFFFF8910710002: "sim/toolkit",
  A0000000871005FFFFFFFF8913200000: "uicc/usim/toolkit",
  A0000000090005FFFFFFFF8911000000: "uicc/access",
  A0000000090005FFFFFFFF8911010000: "uicc/access/fileadministration",
  A0000000090005FFFFFFFF8912000000: "uicc/toolkit",
  A0000000090005FFFFFFFF8913000000: "uicc/system",
};

export function packageNameOf(aid: string): string | undefined {
  return STANDARD_PACKAGES.find((known) => known.aid === aid)?.name ?? OTHER_PACKAGES[aid];
}
