/** The types of proactive commands (TS 102 223 9.4). */
export const CommandType = {
  MORE_TIME: 0x02,
  POLL_INTERVAL: 0x03,
  POLLING_OFF: 0x04,
  SET_UP_EVENT_LIST: 0x05,
  SET_UP_CALL: 0x10,
  LAUNCH_BROWSER: 0x15,
  PLAY_TONE: 0x20,
  DISPLAY_TEXT: 0x21,
  GET_INKEY: 0x22,
  GET_INPUT: 0x23,
  SELECT_ITEM: 0x24,
  SET_UP_MENU: 0x25,
} as const;

/** The instructions that carry them, all in class 80 (TS 102 221 11.2). */
export const ToolkitIns = { TERMINAL_PROFILE: 0x10, FETCH: 0x12, TERMINAL_RESPONSE: 0x14, ENVELOPE: 0xc2 } as const;
