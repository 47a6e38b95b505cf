import { fromHex } from "../../tooling/codec/bytes.js";
import { adf, df, linear, Rule, rule, transparent, tree } from "../support/trees.js";
import { berTlv, OPEN, VERIFY_PIN } from "./sample-tree.js";
import type { Exchange, Scenario } from "./suite.js";

/** Logical channels, worked out from TS 102 221 8.7, 8.8 and 11.3. */

const OK = "9000";

/** A card gives a channel that the basic one opens to its default applet, which need not be ours. */
const OPEN_FIRST: Exchange[] = [
  ["0070000001", "01 9000"],
  ["01A4040007F055494343010100", "6F08A506800101810102 9000"],
];

const applications: Scenario = {
  name: "an ISIM beside the USIM, on four channels",
  tree: tree(
    [
      linear(0x2f01, 1, ["01", "02", "03"], { ...OPEN, sfi: 1 }),
      transparent(0x2f02, "AA", { ...OPEN, sfi: 2, shareable: false }),
      df(0x7f10, [transparent(0x6f01, "BB", OPEN)], OPEN),
    ],
    {
      adfs: [
        adf("A0000000871002AA", [transparent(0x6f07, "08", { ...rule(Rule.PIN), sfi: 7 })]),
        adf("A0000000871004AA", [transparent(0x6f02, "80", { ...rule(Rule.PIN), sfi: 2 })]),
      ],
    },
  ),
  exchanges: [
    ["00A4040C08A0000000871002AA", OK],
    ...OPEN_FIRST,
    ["01A4000C027FFF", "6A82"],
    ["01A4040C07A0000000871004", OK],
    ["01B0820001", "6982"],
    [VERIFY_PIN, OK],
    ["01B0000001", "80 9000"],
    ["00B0870001", "08 9000"],
    ["01B0000001", "80 9000"],
    // A channel opened from another has its DF and its application, and no EF.
    ["0170000001", "02 9000"],
    ["02B0000001", "6986"],
    ["82F2000100", "8408 A0000000871004AA 9000"],
    ["02B0820001", "80 9000"],
    ["02A4000C023F00", OK],
    ["0270000001", "03 9000"],
    // Each has its own record pointer.
    ["02B2000A01", "01 9000"],
    ["03B2000B01", "03 9000"],
    ["02B2000201", "02 9000"],
    ["03B2000401", "03 9000"],
    // A file that is not shareable is free again when its channel closes.
    ["03B0820001", "AA 9000"],
    ["02A4000C022F02", "6985"],
    ["02B0820001", "6985"],
    ["00708003", OK],
    ["02B0820001", "AA 9000"],
    // A channel whose file is deleted moves up.
    ["01A4080C047F106F01", OK],
    ["01B0000001", "BB 9000"],
    ["02E40000027F10", OK],
    ["01B0000001", "6986"],
    ["01B2010C01", "01 9000"],
    ["00B0000001", "08 9000"],
  ],
};

const objects: Scenario = {
  name: "two channels in one BER-TLV file",
  tree: tree([berTlv(0x2f21, 100, fromHex("8001AA 8103BBCCDD"), { sfi: 1 })]),
  exchanges: [
    ...OPEN_FIRST,
    ["81CB0081018103", "8103BB 62F1"],
    ["80DB00810181", "6985"],
    // The object moves, and its reader follows.
    ["80DB00810180", OK],
    ["81CB000000", "CCDD 9000"],
    ["80DB008003 820211", "63F1"],
    ["81CB0080015C00", "5C02 8182 9000"],
    ["81CB0080018200", "6985"],
    ["80DB000001 22", OK],
    ["81CB0080018200", "6985"],
    ["00A4000C022F21", OK],
    ["81CB0080018200", "82021122 9000"],
  ],
};

const exclusions: Scenario = {
  name: "what one channel keeps from another",
  tree: tree([df(0x7f10, [transparent(0x6f01, "BB", { ...OPEN, shareable: false })], OPEN)], {
    adfs: [adf("A0000000871002AA", []), adf("A0000000871002BB", [])],
  }),
  exchanges: [
    // TS 31.101 4.1 allows one USIM session, and TS 102 221 8.5.2 lets it span channels.
    ["00A4040C08A0000000871002AA", OK],
    ...OPEN_FIRST,
    ["01A4040C08A0000000871002BB", "6985"],
    ["01A4040C08A0000000871002AA", OK],
    ["00A4044C08A0000000871002AA", OK],
    ["01A4040C08A0000000871002BB", OK],
    // 8.8: a file that is not shareable cannot be deleted with its DF either.
    ["01A4080C047F106F01", OK],
    ["00E40000027F10", "6985"],
    ["01B0000001", "BB 9000"],
    ["00708001", OK],
    ["00E40000027F10", OK],
  ],
};

export const CHANNEL_SCENARIOS = [applications, objects, exclusions];
