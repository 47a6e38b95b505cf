import { bitmap } from "../../codec/bits.js";
import { readUint } from "../../codec/bytes.js";
import type { Coder } from "../../codec/coder.js";
import {
  beforeSpare,
  checked,
  decodeAt,
  field,
  optional,
  type Part,
  sequence,
  shorthand,
  spare,
  trailing,
} from "../../codec/compose.js";
import { repeated } from "../../codec/compose-list.js";
import { parsePlmn } from "../../codec/plmn.js";
import { flags, named, opaque, paddedOpaque, swappedDigits, truth, unsigned } from "../../codec/scalars.js";
import { integer, list } from "../../codec/shape.js";
import { alpha } from "../../codec/text-parts.js";
import { CodingError } from "../../errors/errors.js";
import type { Context } from "../entry.js";

const CODE_LENGTH = 3;
const EMERGENCY_CODE = swappedDigits(CODE_LENGTH, "the code", "Up to 6 digits, such as 112.");

/** TS 24.008 10.5.4.33. */
const CATEGORIES = {
  police: 0x01,
  ambulance: 0x02,
  fire: 0x04,
  marine: 0x08,
  mountain: 0x10,
  "manual-ecall": 0x20,
  "automatic-ecall": 0x40,
} as const;

const EMERGENCY_RECORD = sequence(
  field("code", EMERGENCY_CODE),
  alpha("name", "What the phone shows during the call."),
  optional("category", flags(1, CATEGORIES, "The services that the call is for."), [0x00]),
);

/** EF_ECC (TS 31.102 4.2.21). Cards mark an unused record by its code alone, whatever its category. */
export const EMERGENCY: Part = {
  ...EMERGENCY_RECORD,
  decode: (bytes, scope) => (readUint(bytes, 0, CODE_LENGTH) === 0xffffff ? {} : EMERGENCY_RECORD.decode(bytes, scope)),
};

/** EF_ECC of DF_GSM (TS 51.011 10.3.27). */
export const EMERGENCY_CODES = repeated(EMERGENCY_CODE, "Up to 5 codes.");

const ACCESS_CLASSES = Array.from({ length: 16 }, (_, index) => index);

/** EF_ACC (TS 31.102 4.2.15): class 0 is the lowest bit of the second byte. */
export const ACCESS_CONTROL: Coder<readonly number[]> = {
  shape: list(integer(0, 15), "The access classes: one of 0 to 9, and any of 11 to 15."),
  length: 2,
  encode(classes) {
    const bits = classes.reduce((all, one) => all | (1 << one), 0);
    return Uint8Array.of(bits >> 8, bits & 0xff);
  },
  decode: (bytes) => ACCESS_CLASSES.filter((one) => (readUint(bytes, 0, 2) >> one) & 1),
};

const MODES = {
  normal: 0x00,
  "type-approval": 0x80,
  "normal-specific": 0x01,
  "type-approval-specific": 0x81,
  maintenance: 0x02,
  "cell-test": 0x04,
} as const;
const SPECIFIC_FACILITIES = 0x01;
const FEATURES = {
  "ciphering-indicator": 0x01,
  "csg-display-control": 0x02,
  prose: 0x04,
  "extended-drx": 0x08,
  "5g-prose": 0x10,
} as const;

const MODE = optional("mode", named(MODES, "The phone's mode of operation. Without it, normal."), [MODES.normal]);

function operation<Name extends string>(features: Readonly<Record<Name, number>>): Part {
  const part = sequence(
    MODE,
    optional("information", opaque("Byte 2, which a phone's maker defines for maintenance mode.", 1), [0x00]),
    optional(
      "features",
      flags(1, features, "What the phone is to switch on, in a mode that ends in -specific."),
      [0x00],
    ),
  );
  return {
    ...part,
    encode(fields, scope, context) {
      const bytes = part.encode(fields, scope, context);
      const [mode = 0, , bits] = bytes;
      if (bits !== 0 && !(mode & SPECIFIC_FACILITIES) && mode !== MODES.maintenance) {
        const cure = `Give mode: ${mode === MODES["type-approval"] ? "type-approval" : "normal"}-specific.`;
        scope.at("features").warn("these count only in a mode with specific facilities.", cure);
      }
      return bytes;
    },
  };
}

const MNC_DIGITS = checked(
  unsigned(1, "The digits of the IMSI's MNC: 2 or 3, or 0 with service 130. Without it, those of plmn.", 0, 3),
  (digits) => {
    if (digits === 1) throw new CodingError("an MNC has 2 or 3 digits.", "Give 2 or 3, or 0 with service 130.");
  },
);

/** The MNC's length, which follows the layout's plmn unless `mncLength` is given. With neither, `otherwise` decides. */
function followingPlmn(part: Part, otherwise: () => Uint8Array): Part<Context> {
  return {
    ...part,
    shape: { ...part.shape, required: [] },
    encode(fields, scope, { plmn }) {
      const mncLength = fields.mncLength ?? (plmn === undefined ? undefined : parsePlmn(plmn).mnc.length);
      return mncLength === undefined ? otherwise() : part.encode({ mncLength }, scope, undefined);
    },
  };
}

/** The high bits are reserved. */
const MNC_LENGTH: Coder<number> = {
  ...MNC_DIGITS,
  decode: (bytes, scope) => MNC_DIGITS.decode(Uint8Array.of(readUint(bytes, 0, 1) & 0x0f), scope),
};

/** EF_AD (TS 31.102 4.2.18). */
export const ADMINISTRATIVE_DATA = sequence<Context>(
  operation(FEATURES),
  followingPlmn(field("mncLength", MNC_LENGTH), () => {
    throw new CodingError("the length of the MNC is not known.", "Give mncLength, or plmn at the top of the layout.");
  }),
  spare(),
);

/** EF_AD of DF_GSM (TS 51.011 10.3.18), which may end before the length of the MNC. */
export const GSM_ADMINISTRATIVE_DATA = sequence<Context>(
  operation({ "ciphering-indicator": FEATURES["ciphering-indicator"] }),
  followingPlmn(
    {
      ...trailing("mncLength", MNC_LENGTH, 0x00),
      decode: (bytes, scope) =>
        bytes.length > 0 ? { mncLength: decodeAt(MNC_LENGTH, bytes, scope, "mncLength") } : {},
    },
    () => new Uint8Array(0),
  ),
);

/** EF_AD of the ISIM. */
export const ISIM_ADMINISTRATIVE_DATA = sequence(
  MODE,
  optional("information", opaque("Additional information.", 2), [0x00, 0x00]),
  spare(),
);

const DISPLAY = { "network-name-at-home": 0x01, "hide-when-roaming": 0x02 } as const;

/** EF_SPN (TS 31.102 4.2.12). */
export const PROVIDER_NAME = shorthand(
  "name",
  sequence(
    optional("display", flags(1, DISPLAY, "Show the network's name at home too; hide this one abroad."), [0x00]),
    alpha("name", "Up to 16 bytes.", "required"),
  ),
);

/** A record that is one number. */
export function counter(length: number, about: string): Part {
  return sequence(field("value", unsigned(length, about)));
}

/** EF_GID1 and EF_GID2 (TS 31.102 4.2.10). */
export const GROUP_IDENTIFIER = paddedOpaque("The identifiers, which the operator defines.");

/** EF_LP (TS 51.011 10.3.1). */
export const GSM_LANGUAGES = repeated(
  opaque("A cell broadcast data coding scheme of TS 23.038.", 1),
  "Languages, most preferred first.",
);

/** EF_Phase (TS 51.011 10.3.19). */
export const PHASE = named(
  { "phase-1": 0x00, "phase-2": 0x02, "phase-2-with-profile-download": 0x03 },
  "The SIM's phase.",
);

/** EF_UFC (TS 31.102 4.2.93). */
export const FACILITIES = bitmap("Bits of the terminal profile of TS 31.111, from 1, that only the modem may provide.");

/** EF_eAKA (TS 31.102 4.2.114). */
export const ENHANCED_AKA = beforeSpare("enhancedSqn", truth("Whether the USIM has the enhanced SQN calculation."));
