import { UsageError } from "../../errors/errors.js";
import { CommandType } from "./command-type.js";

/**
 * What a phone may lack: its bits in the terminal profile (TS 102 223 5.2), and the command that they announce. The
 * bits count from 0, which is the first byte's lowest.
 */
const FEATURES = {
  "display-text": { bits: [16], type: CommandType.DISPLAY_TEXT },
  "get-inkey": { bits: [17], type: CommandType.GET_INKEY },
  "get-input": { bits: [18], type: CommandType.GET_INPUT },
  "select-item": { bits: [24], type: CommandType.SELECT_ITEM },
  "set-up-call": { bits: [28], type: CommandType.SET_UP_CALL },
  "launch-browser": { bits: [70], type: CommandType.LAUNCH_BROWSER },
  ucs2: { bits: [13, 14], type: undefined },
  icons: { bits: [], type: undefined },
} as const;

export type PhoneFeature = keyof typeof FEATURES;

export const PHONE_FEATURES = Object.keys(FEATURES) as readonly PhoneFeature[];

/** Profile download, menu selection and command results; MORE TIME, PLAY TONE, polling, SET UP MENU and event lists. */
const ALWAYS = [0, 3, 8, 19, 20, 21, 22, 29, 32];
const PROFILE_LENGTH = 9;

export function terminalProfile(lacks: readonly PhoneFeature[]): Uint8Array {
  const unknown = lacks.find((name) => !PHONE_FEATURES.includes(name));
  if (unknown !== undefined) throw new UsageError(`A phone cannot lack ${unknown}. Give ${PHONE_FEATURES.join(", ")}.`);
  const bits = [...ALWAYS, ...PHONE_FEATURES.flatMap((name) => (lacks.includes(name) ? [] : FEATURES[name].bits))];
  return Uint8Array.from({ length: PROFILE_LENGTH }, (_, index) =>
    bits.reduce((byte, bit) => (bit >> 3 === index ? byte | (1 << (bit & 7)) : byte), 0),
  );
}

export function lacksCommand(lacks: readonly PhoneFeature[], type: number): boolean {
  return lacks.some((name) => FEATURES[name].type === type);
}
