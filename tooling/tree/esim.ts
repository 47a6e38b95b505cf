import { choice, either, flag, hex, integer, list, object, text, type ValueOf } from "../codec/shape.js";
import { KEY_NAMES } from "./keys.js";

/** What a profile can demand of an eUICC, in the order of the header's ServicesList. */
export const ESIM_SERVICES = [
  ...["contactless", "usim", "isim", "csim", "milenage", "tuak128", "cave", "gba-usim", "gba-isim", "mbms", "eap"],
  ...["javacard", "multos", "multiple-usim", "multiple-isim", "multiple-csim", "tuak256", "usim-test-algorithm"],
  ...["ber-tlv", "dfLink", "cat-tp", "get-identity", "profile-a-x25519", "profile-b-p256", "suciCalculatorApi"],
  ...["dns-resolution", "scp11ac", "scp11c-authorization-mechanism", "s16mode", "eaka"],
];

/** The keys of a set, whose identifiers are 1, 2 and 3 (TS 102 225 annex A). */
export const DOMAIN_KEYS = ["kic", "kid", "kik"] as const;
export type DomainKey = (typeof DOMAIN_KEYS)[number];

export const MAX_KEY_VERSION = 0x7f;

export const KEY_LENGTHS: Readonly<Record<"aes" | "des" | "psk", readonly number[]>> = {
  aes: [16, 24, 32],
  des: [16, 24],
  psk: [16, 24, 32, 48, 64],
};

const APPLICATION = text("An application of the layout, by its name or AID.");
const SECURITY_LEVEL = hex(
  "The least SPI1 that a command packet must have. The default is 16: checksum, ciphering and counter.",
  1,
);

export const DOMAIN_KEY_SHAPES = {
  kic: hex("The key that enciphers."),
  kid: hex("The key for checksums."),
  kik: hex("The key that enciphers other keys."),
};

const KEY_SET = object(
  { version: integer(1, MAX_KEY_VERSION, "The key version. SCP80 uses 1 to 15.") },
  {
    algorithm: choice(["aes", "des", "psk"], "The default is aes."),
    ...DOMAIN_KEY_SHAPES,
    usage: hex("The usage qualifiers of kic, kid and kik. The default is 181448.", 3),
    counter: hex("The set's first counter value."),
  },
);

const SECURITY_DOMAIN = object(
  { keys: list(KEY_SET, "The key sets.", { min: 1 }) },
  {
    tar: hex("Where command packets reach the domain. The default is B20100.", 3),
    securityLevel: SECURITY_LEVEL,
    toolkit: hex("The whole toolkit parameters, in place of tar and securityLevel."),
    aid: hex("The instance's AID."),
    package: hex("The AID of its load file."),
    module: hex("The AID of its class."),
    privileges: hex("Its GlobalPlatform privileges."),
    lifeCycle: hex("Its life cycle state. The default is 0F, personalised.", 1),
    parameters: hex("The value of tag C9. The default asks for SCP80."),
    data: list(hex(), "Personalisation data, each as STORE DATA would carry it."),
  },
  "The operator's security domain.",
);

const RFM = object(
  {},
  {
    tar: either(hex(undefined, 3), list(hex(undefined, 3), undefined, { min: 1 }), "Where command packets reach it."),
    application: text("The application that it manages, by name or AID. Without one it manages the MF."),
    securityLevel: SECURITY_LEVEL,
    aid: hex("The instance's AID."),
    securityDomain: hex("The AID of its security domain, if that is not the operator's."),
    access: hex("Its access domain in the MF. The default is 00, full access."),
    adminAccess: hex("The same for creating and deleting files."),
    applicationAccess: hex("Its access domain in the application."),
    applicationAdminAccess: hex("The same for creating and deleting files."),
  },
);

const AKA = object(
  { application: APPLICATION },
  {
    options: hex("The algorithm's options, which give the length of RES.", 1),
    rotations: hex("MILENAGE's r1 to r5.", 5),
    constants: hex("MILENAGE's c1 to c5.", 80),
    counterMax: hex("How often the card authenticates at most.", 3),
    sqnOptions: hex("Which checks a sequence number must pass.", 1),
    sqnDelta: hex("How far it may jump.", 6),
    sqnAgeLimit: hex("How old it may be.", 6),
    sqnInit: list(hex(undefined, 6), "The first sequence numbers.", { min: 32, max: 32 }),
  },
);

export const ESIM_SHAPE = object(
  {},
  {
    securityDomain: SECURITY_DOMAIN,
    rfm: list(RFM, "The instances of remote file management."),
    version: text("The version of the interoperable format. The default is 2.1."),
    services: list(choice(ESIM_SERVICES), "What the eUICC must support, beyond what follows from the files and keys."),
    packages: list(object({ aid: hex(), version: hex(undefined, 2) }, {}), "The packages that the eUICC must have."),
    policy: hex("The header's policy rules."),
    connectivity: hex("The header's connectivity parameters."),
    separatePins: flag("True gives each application its own local PINs, such as pin2, where they would share them."),
    pins: list(
      object({ name: choice(KEY_NAMES) }, { mayChange: flag(), mayDisable: flag() }),
      "What the holder may do to a key. By default all may be changed, and global PINs disabled.",
    ),
    aka: list(AKA, "Settings for an application's auth."),
    elements: list(
      object({ hex: hex("One profile element in DER.") }, { application: APPLICATION }),
      "Profile elements as they are, such as applets. One with an application follows that application's files.",
    ),
  },
);

/** What only an eSIM profile holds, as a layout gives it. In a tree, every `application` is an AID. */
export type EsimSettings = ValueOf<typeof ESIM_SHAPE>;
export type SecurityDomain = ValueOf<typeof SECURITY_DOMAIN>;
export type KeySet = ValueOf<typeof KEY_SET>;
export type Rfm = ValueOf<typeof RFM>;
export type AkaSettings = ValueOf<typeof AKA>;

export function domainKeyOf(esim: EsimSettings | undefined, version: number, part: DomainKey): string | undefined {
  return esim?.securityDomain?.keys.find((set) => set.version === version && set[part] !== undefined)?.[part];
}
