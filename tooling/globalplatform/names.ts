/** The names that users give. This file imports nothing, so that `--help` can list them. */

/** The bits of EXTERNAL AUTHENTICATE's P1. */
export const Protection = { C_MAC: 0x01, C_DECRYPTION: 0x02, R_MAC: 0x10, R_ENCRYPTION: 0x20 } as const;

/** Every combination that GlobalPlatform allows. The last three need SCP03. */
export const SECURITY_LEVELS = {
  none: 0x00,
  mac: 0x01,
  enc: 0x03,
  "mac+rmac": 0x11,
  "enc+rmac": 0x13,
  "enc+renc": 0x33,
} as const;

export type SecurityLevel = keyof typeof SECURITY_LEVELS;

/** The bits of the first privilege byte that are not a security domain's (Card Specification, table 11-7). */
export const APPLET_PRIVILEGES = {
  "card-lock": 0x10,
  "card-terminate": 0x08,
  "card-reset": 0x04,
  "cvm-management": 0x02,
} as const;

export type PrivilegeName = keyof typeof APPLET_PRIVILEGES;

export const DIVERSIFICATIONS = ["emv", "visa2", "kdf3"] as const;

export type Diversification = (typeof DIVERSIFICATIONS)[number];

/** The card manager's AID on most cards. */
export const USUAL_MANAGER = "A000000151000000";

/** The protocols in which a script can be wrapped ahead of time. S16 is SCP03's mode with challenges of 16 bytes. */
export const WRAP_PROTOCOLS = ["scp03", "scp02", "scp03-s16"] as const;

export type WrapProtocol = (typeof WRAP_PROTOCOLS)[number];

/** A key set's version as people write it: in decimal, or in hex after 0x. */
export function keyVersionIn(text: string): number | undefined {
  return /^(?:0x[\da-f]{1,2}|\d{1,3})$/i.test(text) && Number(text) <= 0xff ? Number(text) : undefined;
}

export const KEY_VERSION_CURE = "Give 0 to 255, or hex such as 0x30.";
