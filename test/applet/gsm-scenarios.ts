import { fromHex } from "../../tooling/codec/bytes.js";
import { adf, df, key, linear, Rule, rule, transparent, tree, USIM_AID } from "../support/trees.js";
import { TEST_SETS, type TestSet, xor } from "./milenage.js";
import { expanded, keyed, OPEN } from "./sample-tree.js";
import type { Scenario } from "./suite.js";

/** Class A0, worked out from TS 51.011 clause 9, and the files that DF_TELECOM shares with a phone book. */

const OK = "9000";
const { k, opc, rand, res, ck, ik } = TEST_SETS[0] as TestSet;
const SRES_AND_KC =
  xor(res.slice(0, 8), res.slice(8)) + xor(ck.slice(0, 16), ck.slice(16), ik.slice(0, 16), ik.slice(16));
const [CHV1, WRONG, CHV2] = ["31323334FFFFFFFF", "30303030FFFFFFFF", "35363738FFFFFFFF"];

const session: Scenario = {
  name: "a GSM phone's session",
  tree: tree(
    [
      df(0x7f20, [
        transparent(0x6f07, "080910100000000010", rule(Rule.PIN)),
        linear(0x6f39, 3, ["000005", "000001"], { ...rule(Rule.PIN), structure: "cyclic" }),
      ]),
      df(0x7f10, [
        linear(0x6f3b, 3, ["414201", "414302", "414203"], expanded(`800119${keyed("01")}800102${keyed("81")}`)),
      ]),
    ],
    {
      adfs: [adf(USIM_AID, [], { fid: 0x7ff0, auth: { k: fromHex(k), opc: fromHex(opc) } })],
      keys: [key(0x01, "1234", "12345678"), key(0x81, "5678"), key(0x0a, "88888888")],
    },
  ),
  exchanges: [
    // GET RESPONSE may be the first command.
    ["A0C0000016", "0000 0000 3F00 01 0000000000 09 31 02 01 04 00 83 8A 83 00 9000"],
    ["A0A40000023F00", "9F16"],
    ["A0A40000027FF0", "9404"],
    // TS 51.017 6.6.2.16: the directory is wrong, and then the CHV is missing.
    [`A088000010${rand}`, "9408"],
    ["A0A40000027F20", "9F16"],
    ["A0C0000017", "6716"],
    [`A088000010${rand}`, "9804"],
    ["A0F200000D", "0000 0000 7F20 02 0000000000 09 9000"],
    ["A0B0000009", "9400"],
    ["A0A40000026F07", "9F0F"],
    ["A0C000000F", "0000 0009 6F07 04 00 11F0AA 01 02 00 00 9000"],
    ["A0B0000009", "9804"],
    [`A020000108${WRONG}`, "9804"],
    [`A020000108${CHV1}`, OK],
    ["A0B0000009", "080910100000000010 9000"],
    ["A0B0000108", "0910100000000010 9000"],
    ["A0B0000109", "6708"],
    // Table 11 has no 9402 for these two (TS 51.017 6.6.2.3).
    ["A0B0000901", "6B00"],
    ["A0D6000901 20", "6B00"],
    ["A0B0870001", "6B00"],
    ["A0B2010403", "9408"],
    ["A0D6000801 20", OK],
    ["00B0000801", "20 9000"],
    [`A088000010${rand}`, "9F0C"],
    ["A0C000000C", `${SRES_AND_KC} 9000`],
    ["A0A40000026F39", "9F0F"],
    ["A0C000000F", "0000 0006 6F39 04 40 1110AA 01 02 03 03 9000"],
    ["A0B2000403", "000005 9000"],
    ["A032000003 000102", "9F06"],
    ["A0C0000006", "000107 000102 9000"],
    ["A032000003 FFFFFF", "9850"],
    // TS 51.017 6.6.2.18, and then 6.6.2.6 for the modes that a cyclic file lacks.
    ["A0C0000006", "6F00"],
    ["A0DC000403 CACACA", "6B00"],
    ["A0DC020403 CBCBCB", "6B00"],
    ["A0DC000203 C2C2C2", "6B00"],
    ["A0A40000027F10", "9F16"],
    ["A0A40000026F3B", "9F0F"],
    ["A0C000000F", "0000 0009 6F3B 04 00 12F011 01 02 01 03 9000"],
    ["A0A2001002 4142", "9F01"],
    ["A0C0000001", "01 9000"],
    ["A0A2000202 4142", OK],
    ["A0B2000403", "414203 9000"],
    ["A0A2000202 4142", "9404"],
    ["A0A2000001 42", "9404"],
    ["A0A2001301 41", "9F01"],
    ["A0C0000001", "02 9000"],
    ["A0B2000202", "6703"],
    ["A0B2040403", "9402"],
    ["A0DC010403 444444", "9804"],
    [`A020000208${CHV2}`, OK],
    ["A0DC010403 444444", OK],
    ["A004000000", OK],
    ["A0B2010403", "9810"],
    ["A0A40000026F3B", "9F0F"],
    ["A0C000000C", "0000 0009 6F3B 04 00 12F011 00 9000"],
    ["A044000000", OK],
    [`A028000108${CHV1}`, "9808"],
    [`A026000208${CHV2}`, "6B00"],
    [`A024000110${WRONG}${CHV1}`, "9804"],
    [`A020000108${WRONG}`, "9804"],
    [`A020000108${WRONG}`, "9840"],
    [`A020000108${CHV1}`, "9840"],
    [`A02C000010 3132333435363738${CHV1}`, OK],
    [`A02C000210 3132333435363738${CHV1}`, "9802"],
    [`A026000108${CHV1}`, OK],
    ["A0F200000E", "0000 0000 7F10 02 0000000000 09 B1 9000"],
    ["A0FA000000", OK],
    // TS 31.101 4.1: each of the two excludes the other.
    ["00A4040C07A0000000871002", "6985"],
    "reset",
    ["00A4040C07A0000000871002", OK],
    ["A0A40000023F00", "6E00"],
  ],
};

const waitingAnswers: Scenario = {
  name: "GSM answers that wait",
  tree: tree([linear(0x2f01, 127, [`${"00".repeat(126)}FF`], { ...OPEN, structure: "cyclic" })]),
  exchanges: [
    // 9.2.8 takes the longest record from TS 102 221 11.1.8.2.
    ["A0A40000022F01", "9F0F"],
    ["A032000003 000102", "9F82"],
    ["A0C0000082", `${"00".repeat(125)}0201 000102 9000`],
    // 9.2.18 takes from TS 102 221 12.1.1.1 that no command may come between, of whatever class.
    ["A0A40000022F01", "9F0F"],
    ["80F2000C", OK],
    ["A0C000000F", "6F00"],
  ],
};

const adn = linear(0x4f3a, 3, ["0101FF", "0202FF", "030302"], OPEN);
const extensions = linear(0x4f4a, 2, ["01FF", "0201", "03FF"], OPEN);
const flags = (...records: string[]): Scenario["exchanges"] => [
  ["00A4080C067F105F3A4F09", OK],
  ...records.map((record, i) => [`00B20${i + 1}0402`, record + OK] as const),
];

const mapped: Scenario = {
  name: "an update through DF_TELECOM marks the entry in EF_PBC",
  tree: tree([
    df(0x7f10, [
      { ...adn, fid: 0x6f3a, link: "3F00/7F10/5F3A/4F3A" },
      { ...extensions, fid: 0x6f4a, link: "3F00/7F10/5F3A/4F4A" },
      df(0x5f3a, [
        linear(0x4f30, 24, ["A80AC0034F3A01C5034F0904 AA04C2024F4A"], OPEN),
        adn,
        extensions,
        linear(0x4f09, 2, ["0000", "0001", "0000"], OPEN),
        linear(0x4f0a, 2, ["0000"], OPEN),
      ]),
    ]),
  ]),
  // TS 31.102 4.4.2 and 4.4.2.5.
  exchanges: [
    ["00A4080C067F105F3A4F3A", OK],
    ["00DC010403 1111FF", OK],
    ...flags("0000", "0001", "0000"),
    ["00A4080C047F106F3A", OK],
    ["00DC020403 2222FF", OK],
    ...flags("0000", "0101", "0000"),
    // Entry 3 goes on in extension record 2, and that in record 1.
    ["00A4080C047F106F4A", OK],
    ["A0DC030402 33FF", OK],
    ...flags("0000", "0101", "0000"),
    ["00A4080C047F106F4A", OK],
    ["A0DC010402 11FF", OK],
    ...flags("0000", "0101", "0100"),
    // EF_PBR now names 4F0A, which has a record for entry 1 alone.
    ["00A4080C067F105F3A4F30", OK],
    [`00DC010418 A809C0034F3A01C5024F0A ${"FF".repeat(13)}`, OK],
    ["00A4080C047F106F3A", OK],
    ["00DC010403 1212FF", OK],
    ["00DC030403 3232FF", OK],
    ...flags("0000", "0101", "0100"),
    ["00A4080C067F105F3A4F0A", OK],
    ["00B2010402", `0100${OK}`],
  ],
};

const shortened: Scenario = {
  name: "a record that is cut from EF_PBR names no EF_PBC",
  tree: tree([
    df(0x7f10, [
      { ...adn, fid: 0x6f3a, link: "3F00/7F10/5F3A/4F3A" },
      df(0x5f3a, [
        linear(0x4f30, 10, ["", "A808C0024F3AC5024F09"], expanded("8401D49000")),
        adn,
        linear(0x4f09, 2, ["0000", "0000"], OPEN),
      ]),
    ]),
  ]),
  exchanges: [
    ["00A4080C047F106F3A", OK],
    ["00DC010403 1111FF", OK],
    ...flags("0100", "0000"),
    ["80D400000A 6208 83024F30 8002000A", OK],
    ["00A4080C047F106F3A", OK],
    ["00DC020403 2222FF", OK],
    ...flags("0100", "0000"),
  ],
};

export const GSM_SCENARIOS = [session, waitingAnswers, mapped, shortened];
