import { bit, packed } from "../../codec/bits.js";
import { isBlank, padTo, readUint } from "../../codec/bytes.js";
import type { Coder } from "../../codec/coder.js";
import { beforeSpare, field, type Part, sequence, spare } from "../../codec/compose.js";
import { repeated } from "../../codec/compose-list.js";
import { flags, named, opaque, paddedOpaque, unsigned } from "../../codec/scalars.js";
import { text } from "../../codec/shape.js";
import { alpha } from "../../codec/text-parts.js";
import { CodingError } from "../../errors/errors.js";
import { address } from "./dialling.js";

const MINUTES = { m: 1, h: 60, d: 24 * 60, w: 7 * 24 * 60 } as const;

/** A relative validity period (TS 23.040 9.2.3.12.1). */
function validityMinutes(code: number): number {
  if (code <= 143) return (code + 1) * 5;
  if (code <= 167) return 12 * MINUTES.h + (code - 143) * 30;
  return code <= 196 ? (code - 166) * MINUTES.d : (code - 192) * MINUTES.w;
}

function formatValidity(code: number): string {
  const minutes = validityMinutes(code);
  const [unit, size] = Object.entries(MINUTES).findLast(([, one]) => minutes % one === 0) ?? ["m", 1];
  return `${minutes / size}${unit}`;
}

const VALIDITY: Coder<string> = {
  shape: text("How long the centre keeps a message: 5m to 63w, in m, h, d or w."),
  length: 1,
  encode(typed) {
    const [, count, unit] = /^(\d+)\s*([mhdw])$/.exec(typed.trim().toLowerCase()) ?? [];
    if (!unit) throw new CodingError("the validity is no period.", "Write it like 30m, 12h, 3d or 5w.");
    const minutes = Number(count) * MINUTES[unit as keyof typeof MINUTES];
    let code = 0;
    while (code < 0xff && validityMinutes(code) < minutes) code++;
    if (validityMinutes(code) === minutes) return Uint8Array.of(code);
    throw new CodingError(`a validity of ${typed} has no code.`, `Use ${formatValidity(code)}.`);
  },
  decode: (bytes) => formatValidity(readUint(bytes)),
};

const RECORD_ADDRESS = address("serviceCentre", "serviceCentreTonNpi", {
  counts: "bytes",
  cure: "Shorten serviceCentre.",
});
/** In the order of their indicator bits. */
const SMS_FIELDS = ["destination", "serviceCentre", "protocol", "dataCoding", "validity"] as const;
const SMS_VALUES: readonly Part[] = [
  address("destination", "destinationTonNpi", { counts: "digits", cure: "Shorten destination." }),
  RECORD_ADDRESS,
  field("protocol", opaque("TP-PID.", 1)),
  field("dataCoding", opaque("TP-DCS.", 1)),
  field("validity", VALIDITY),
];
const SMS_VALUES_LENGTH = 27;

/** A byte in which a set bit marks a value as absent, then the five values. */
const SMS_SETTINGS: Part = {
  shape: { ...sequence(...SMS_VALUES).shape, required: [] },
  length: 1 + SMS_VALUES_LENGTH,
  encode(fields, scope) {
    const bytes = new Uint8Array(1 + SMS_VALUES_LENGTH).fill(0xff);
    let offset = 1;
    SMS_VALUES.forEach((part, bit) => {
      if (fields[SMS_FIELDS[bit] ?? ""]) {
        bytes[0] = (bytes[0] ?? 0) ^ (1 << bit);
        bytes.set(part.encode(fields, scope, undefined), offset);
      }
      offset += part.length ?? 0;
    });
    return bytes;
  },
  decode(bytes, scope) {
    let offset = 1;
    const found = SMS_VALUES.map((part, bit) => {
      const start = offset;
      offset += part.length ?? 0;
      return readUint(bytes, 0, 1) & (1 << bit) ? {} : part.decode(bytes.subarray(start, offset), scope);
    });
    return Object.assign({}, ...found);
  },
};

/** EF_SMSP (TS 31.102 4.2.27). */
export const SMS_PARAMETERS = sequence(alpha("name", "The name of this set of parameters."), SMS_SETTINGS);

const ADDRESS_LENGTH = RECORD_ADDRESS.length ?? 0;

/** Before a message, the address is not padded (TS 24.011 8.2.5). */
const SERVICE_CENTRE: Part = {
  shape: RECORD_ADDRESS.shape,
  span: (bytes) => 1 + readUint(bytes, 0, 1),
  encode(fields, scope) {
    const bytes = RECORD_ADDRESS.encode(fields, scope, undefined);
    return isBlank(bytes) ? Uint8Array.of(0) : bytes.subarray(0, 1 + readUint(bytes, 0, 1));
  },
  decode: (bytes, scope) => RECORD_ADDRESS.decode(padTo(bytes.subarray(0, ADDRESS_LENGTH), ADDRESS_LENGTH), scope),
};

const SMS_STATUS = {
  free: 0x00,
  read: 0x01,
  unread: 0x03,
  unsent: 0x07,
  sent: 0x05,
  "report-requested": 0x0d,
  "report-received": 0x15,
  "report-stored": 0x1d,
} as const;

/** EF_SMS (TS 31.102 4.2.25). */
export const SHORT_MESSAGE = sequence(
  field("status", named(SMS_STATUS, "The last three are of a message that was sent.")),
  SERVICE_CENTRE,
  field("tpdu", paddedOpaque("The message as a TPDU of TS 23.040.")),
);

/** EF_SMSS (TS 31.102 4.2.28). */
export const SMS_STATE = sequence(
  field("lastReference", unsigned(1, "The TP-MR of the last message that was sent.")),
  packed(1, { memoryAvailable: bit(0x01, "False once the network has been told that there is no room.") }, 0xfe),
  spare(undefined, 0xff),
);

/** EF_SMSR (TS 31.102 4.2.32). */
export const STATUS_REPORT = sequence(
  field("message", unsigned(1, "The record of SMS that it reports on.", 1)),
  field("tpdu", paddedOpaque("The SMS-STATUS-REPORT of TS 23.040.")),
);

/** EF_CBMI and EF_CBMID (TS 31.102 4.2.14). */
export const BROADCAST_IDENTIFIERS = repeated(
  unsigned(2, "A message identifier.", 0, 0xfffe),
  "Cell broadcast message identifiers.",
);

/** EF_CBMIR (TS 31.102 4.2.22). */
export const BROADCAST_RANGES = repeated(
  sequence(field("first", unsigned(2, "The lowest identifier.")), field("last", unsigned(2, "The highest."))),
  "Ranges of cell broadcast message identifiers.",
);

/** EF_PWS (TS 31.102 4.2.96). */
export const PUBLIC_WARNINGS = beforeSpare(
  "ignore",
  flags(1, { home: 0x01, visited: 0x02 }, "The networks whose public warnings the phone ignores."),
);
