import { fromHex, hexOf, toHex } from "../../tooling/codec/bytes.js";
import { adf, df, linear, Rule, rule, transparent, tree, USIM_AID } from "../support/trees.js";
import { CHANNEL_SCENARIOS } from "./channel-scenarios.js";
import { GSM_SCENARIOS } from "./gsm-scenarios.js";
import { macs, TEST_SETS, type TestSet, xor } from "./milenage.js";
import { RULE_SCENARIOS } from "./rule-scenarios.js";
import { berTlv, coreTree, OPEN, sampleTree, VERIFY_ADM, VERIFY_PIN } from "./sample-tree.js";
import { type Exchange, randomScenario, type Scenario } from "./suite.js";

/** The command suite. The answers here are worked out from the standards, byte by byte, without the model. */

const OK = "9000";
const repeat = (count: number, exchanges: Exchange[]) => Array.from({ length: count }, () => exchanges).flat();
const counting = (length: number, from = 0) => toHex(Uint8Array.from({ length }, (_, i) => from + i));

const selection: Scenario = {
  name: "selection and FCPs",
  tree: tree(
    [
      transparent(0x2fe2, "00112233", { sfi: 2, proprietary: fromHex("D00120") }),
      df(0x7f10, [
        linear(0x6fe0, 24, ["", "", ""], rule(Rule.ICE)),
        df(0x5f50, [berTlv(0x4f21, 300, fromHex("8001AA"))]),
      ]),
      df(0x7f20, []),
    ],
    { adfs: [adf(USIM_AID, [transparent(0x6f07, "08")]), adf("A0000000871004", [], { fid: 0x7ff1 })] },
  ),
  exchanges: [
    ["80F2000000", "6220 82027821 83023F00 A503800171 8A0105 8B032F0601 C609 9001C0 830101 83010A 9000"],
    ["00A40004022FE200", "621C 82024121 83022FE2 A503D00120 8A0105 8B032F0602 80020004 880110 9000"],
    ["00A40804047F106FE000", "6219 82054221001803 83026FE0 8A0105 8B032F0603 80020048 8800 9000"],
    [
      "00A40904045F504F2100",
      "622B 82027921 83024F21 A50F 83020129 840101 8502012C 8602012C 8A0105 8B032F0605 80020003 8102012C 8800 9000",
    ],
    ["00A4000C027F20", "6A82"],
    ["00A4030C", OK],
    ["00A4000C027F20", OK],
    ["00A4000C022FE2", "6A82"],
    ["00A4000C027FFF", "6A82"],
    // TS 102 221 11.1.2.2: Le is a maximum.
    ["80F2000004", "621B8202 9000"],
    ["80A4040C05A000000087", OK],
    ["80F20001FF", `8410 ${USIM_AID} 9000`],
    [
      "00A4040605A00000008700",
      "6224 82027821 83027FF1 8407A0000000871004 8A0105 8B032F0601 C6099001C083010183010A 9000",
    ],
    ["00A4040E05A000000087", "6A82"],
    ["00A4040F05A000000087", OK],
    // TS 102 221 8.5.1.2: the last is the one that was active last, in an earlier session too.
    "reset",
    ["00A4040D05A000000087", OK],
    ["80F2000100", `8410 ${USIM_AID} 9000`],
    ["00A4040D07A0000000871004", OK],
    "reset",
    ["00A4040D05A000000087", OK],
    ["80F2000100", "8407 A0000000871004 9000"],
    ["00A4040D07A0000000871002", OK],
    ["00A4000C023F00", OK],
    ["00A4080C047FFF6F07", OK],
    ["00B0000000", "08 9000"],
    ["00A4044C05A000000087", OK],
    ["00A4000C027FFF", "6A82"],
    ["00A40004022FE203", "621C82 9000"],
    ["00B0820102", "1122 9000"],
    ["00B0000105", "112233 6282"],
    ["00B0000401", "6B00"],
    ["B0A40000023F00", "6E00"],
  ],
};

const inactiveApplication: Scenario = {
  name: "an application that is not active",
  tree: tree([df(0x7f10, [])], { adfs: [adf(USIM_AID, [transparent(0x6f07, "08", OPEN)], { fid: 0x7ff0 })] }),
  exchanges: [
    // TS 102 221 8.4.1 and TS 31.101 13: no identifier leads into it.
    ["00A4000C027FF0", "6A82"],
    ["00A4010C027FF0", "6A82"],
    ["00A4080C047FF06F07", "6A82"],
    ["00040900047FF06F07", "6A82"],
    ["00A4000C027F10", OK],
    ["00A4000C027FF0", "6A82"],
    // Table 10.16 has no 6985 for STATUS.
    ["80F2000100", "6A86"],
    ["00A4040C07A0000000871002", OK],
    ["00A4080C047FF06F07", OK],
    ["00B0000001", "08 9000"],
    // 12.1.1.1.
    ["00C0000001", "6F00"],
  ],
};

const records: Scenario = {
  name: "records",
  tree: tree([
    linear(0x2f01, 4, ["A0A1B0B1", "B0B1A0A1", "C0A0C1B0"], { ...OPEN, sfi: 1 }),
    linear(0x2f02, 3, ["0000FF", "000002", "000001"], { ...OPEN, structure: "cyclic", sfi: 2 }),
    linear(0x2f03, 1, Array(254).fill(""), { ...OPEN, sfi: 3 }),
    linear(0x2f04, 255, ["", ""], { ...OPEN, structure: "cyclic", sfi: 4 }),
    transparent(0x2f05, "00".repeat(300), { ...OPEN, sfi: 5 }),
  ]),
  exchanges: [
    ["00B2000C04", "6A83"],
    ["00B2000304", "C0A0C1B0 9000"],
    ["00B2000204", "6A83"],
    ["00B2010404", "A0A1B0B1 9000"],
    ["00B2000404", "C0A0C1B0 9000"],
    ["00B2000305", "B0B1A0A1 6282"],
    ["00B2000402", "B0B1 9000"],
    ["00A2010402A0A100", "0102 9000"],
    ["00B2000404", "A0A1B0B1 9000"],
    ["00A2030501A000", "030201 9000"],
    ["00A20106030402A000", "02 9000"],
    ["00A20106030CA0B000", "0103 9000"],
    ["00A20006030600B000", "0203 9000"],
    ["00A2010401EE00", "6282"],
    ["00A2010401A002", "0102 9000"],
    ["00A2030501A001", "03 9000"],
    ["00A2011C01FF00", `${counting(254, 1)} 9000`],
    // TS 102 221 8.2.2.3: only in a cyclic file does record 1 follow the last.
    ["00B2001B01", "FF 9000"],
    ["00A20006030600FF00", "6A83"],
    ["00B2001303", "000001 9000"],
    ["00A200060306000000", "010203 9000"],
    ["00A200060307000000", "030201 9000"],
    ["80328200010200", "000101 02 9000"],
    ["00B2000303", "000002 9000"],
    ["00B2000203", "000101 9000"],
    ["00DC010403000000", "6981"],
    ["00DC000303FFFFFE", OK],
    ["80320000010200", "9850"],
    ["00B2020403", "000101 9000"],
    [`00DC0023FF${counting(255)}`, OK],
    ["00B2010400", `${counting(255)} 9000`],
    [`00D68501FF${counting(255, 1)}`, OK],
    ["00B0000000", `${counting(256)} 9000`],
  ],
};

const objects: Scenario = {
  name: "BER-TLV objects",
  tree: tree([berTlv(0x2f21, 700, fromHex("8001AA A100"), { sfi: 1 })]),
  exchanges: [
    [`80DB0081FF 8182012C ${"11".repeat(251)}`, "63F1"],
    [`80DB000031 ${"22".repeat(49)}`, OK],
    [`80DB004031 ${"33".repeat(49)}`, OK],
    ["80DB00000100", "6A86"],
    ["80CB0080015C00", "5C03 80A181 9000"],
    ["80CB0080018100", `8182012C ${"11".repeat(251)} 33 62F1`],
    ["80CB000000", `${"33".repeat(48)} 9000`],
    ["80CB004030", `${"33".repeat(48)} 9000`],
    ["80CB000000", "6A86"],
    // Le limits the first block, and the next one goes on from there.
    ["80CB0080018140", `8182012C ${"11".repeat(60)} 62F1`],
    ["80CB000000", `${"11".repeat(191)} ${"33".repeat(49)} 9000`],
    ["80CB0080015C03", "5C03 80 62F1"],
    ["80CB000000", "A181 9000"],
    ["80DB00800180", OK],
    ["80CB0080018000", "6A88"],
    ["80CB0080015C01", "5C 62F1"],
    ["80CB000007", "02A181 9000"],
    ["80DB008004 82820200", "6A84"],
    ["80DB008005 8182012C00", "63F1"],
    ["00A4000C022F21", OK],
    ["80CB0080015C00", "5C01 A1 9000"],
    // TS 102 221 11.3.0: the ranges of tags, DER lengths, and an error leaves the transfer alone.
    ["80DB0080039F0100", "6A80"],
    ["80DB0080049F800100", "6A80"],
    ["80DB0080049F1F8100", "6A80"],
    ["80DB0080059F1F820080", "6A80"],
    ["80DB0080069F1F83010000", "6A84"],
    [`80DB0080FF 8182012C ${"11".repeat(251)}`, "63F1"],
    ["80DB008003 040100", "6A80"],
    ["80CB0081018500", "6A88"],
    [`80DB000031 ${"22".repeat(49)}`, OK],
    ["80DB00400122", "6985"],
    ["80CB0080018100", `8182012C ${"11".repeat(251)} 22 62F1`],
    ["80CB0080018500", "6A88"],
    ["80CB000000", `${"22".repeat(48)} 9000`],
  ],
};

const WRONG_PIN = "002000010830303030FFFFFFFF";
const keys: Scenario = {
  name: "keys and hiding ICE",
  tree: tree([linear(0x2fe0, 2, ["0102"], { ...rule(Rule.ICE), sfi: 1 })]),
  exchanges: [
    ["00DC010C020304", "6982"],
    [WRONG_PIN, "63C2"],
    [VERIFY_PIN, OK],
    ["00200001", "63C3"],
    // TS 102 221 14.2.0: the right stays until the PIN blocks.
    [WRONG_PIN, "63C2"],
    ["00DC010C020102", OK],
    [WRONG_PIN, "63C1"],
    ["00DC0104020102", OK],
    [WRONG_PIN, "63C0"],
    ["00DC0104020102", "6982"],
    ["002C000110 3132333435363738 31323334FFFFFFFF", OK],
    ["00040000", OK],
    ["00B2010402", "6984"],
    ["00A4000C022FE0", "6283"],
    "reset",
    ["00440000022FE0", "6982"],
    [WRONG_PIN, "63C2"],
    [WRONG_PIN, "63C1"],
    [WRONG_PIN, "63C0"],
    [VERIFY_PIN, "6983"],
    ["002C000110 3030303030303030 39393939FFFFFFFF", "63C9"],
    ["002C000110 3132333435363738 39393939FFFFFFFF", OK],
    ["002C0001", "63CA"],
    ["0024000110 39393939FFFFFFFF 31323334FFFFFFFF", OK],
    ["002600010831323334FFFFFFFF", OK],
    "reset",
    ["80F2000000", "6220 82027821 83023F00 A503800171 8A0105 8B032F0601 C609 900140 830101 83010A 9000"],
    ["00440000022FE0", OK],
    ["00B2010402", "0102 9000"],
    ["002800010831323334FFFFFFFF", OK],
    // TS 102 221 11.1.12.1 refuses this, and table 10.16 has no 6985 for it.
    ["002800010831323334FFFFFFFF", "6984"],
    "reset",
    ["00DC010C020304", "6982"],
    ["80E2800003700174", "6982"],
  ],
};

const CREATE_ICE = "00E000001A 6218 820442210018 83026FE0 8A0105 8B032F0605 80020030 8800";
const administration: Scenario = {
  name: "file administration",
  tree: tree([]),
  exchanges: [
    [CREATE_ICE, "6982"],
    [VERIFY_ADM, OK],
    ["00E000001E 621C 82027821 83027F10 8A0105 8B032F0601 81020100 C606900180830101", OK],
    [CREATE_ICE, OK],
    ["00B2020400", `${"FF".repeat(24)} 9000`],
    [CREATE_ICE, "6A89"],
    ["00E0000024 6222 82054221000402 83026F01 8A0105 8B032F0605 80020008 A509 C1020102 D0030A0B0C", OK],
    ["00B2020C04", "01020202 9000"],
    ["80D4000011 620F 83026F01 8002000C A505C203070809", OK],
    ["00B2030404", "07080907 9000"],
    ["00A40004026F0100", "6221 82054221000403 83026F01 A505D0030A0B0C 8A0105 8B032F0605 8002000C 880108 9000"],
    ["00E000001C 621A 820442210004 83026F3A 8A0105 8B032F0605 8800 C7047F106F01", OK],
    ["00DC010404AABBCCDD", OK],
    ["00B2010C04", "AABBCCDD 9000"],
    ["00E40000026F01", OK],
    ["00A4000C026F3A", OK],
    ["00B2010404", "AABBCCDD 9000"],
    ["00E40000027F10", OK],
    ["00A4080C047F106F3A", "6A82"],
    ["00E0000016 6214 82024121 83022F20 8A0105 8B032F0605 80028000", "6A84"],
    // BER allows a longer form of a length than it needs.
    ["00E0000016 6214 82027821 848105A000000099 8A0105 8B032F0605", OK],
    ["00A4040C05A000000099", OK],
    ["00E0000015 6213 82027821 8405A000000099 8A0105 8B032F0605", "6A8A"],
  ],
};

/** Two megabytes in all, which is thirty times what cref has. */
export const THOUSAND_ROUNDS: Scenario = {
  name: "a thousand create and delete rounds",
  tree: tree([]),
  exchanges: [
    [VERIFY_ADM, OK],
    ...repeat(1000, [
      ["00E0000016 6214 82024121 83022F20 8A0105 8B032F0605 800207D0", OK],
      ["00E40000022F20", OK],
    ]),
  ],
};

function challenge(set: TestSet, sqn: string, macA = macs(set, sqn, set.amf).macA) {
  return `0088008122 10${set.rand} 10${xor(sqn, set.ak)}${set.amf}${macA} 00`;
}

/** TS 33.102 6.8.1.2 has the conversion to GSM's SRES and Kc, and 6.3.3 has AUTS. */
function authentication(set: TestSet, index: number): Exchange[] {
  const { res, ck, ik, sqn } = set;
  const kc = xor(ck.slice(0, 16), ck.slice(16), ik.slice(0, 16), ik.slice(16));
  // The first application's EF_UST has services 27 and 38, the second's neither, and the others have no EF_UST.
  const accepted = `DB 08${res} 10${ck} 10${ik} ${index === 0 ? `08${kc}` : ""} 9000`;
  const stale = `DC0E ${xor(sqn, set.akResync)} ${macs(set, sqn, "0000").macS} 9000`;
  const moved = (by: number) => hexOf(Number.parseInt(sqn, 16) + by, 6);
  return [
    [`00A4040C08A00000008710020${index}`, OK],
    [challenge(set, sqn, xor(set.macA, "1")), "9862"],
    [challenge(set, "000000000003"), `DC0E ${set.akResync} ${macs(set, "000000000000", "0000").macS} 9000`],
    [challenge(set, sqn, set.macA), accepted],
    [challenge(set, sqn, set.macA), stale],
    [challenge(set, moved(-32)), stale],
    // An older number is fresh in another slot.
    [challenge(set, moved(-33)), accepted],
    [challenge(set, moved(-33)), stale],
    [challenge(set, moved(32)), accepted],
    [`0088008011 10${set.rand} 00`, index === 1 ? "9864" : `04${xor(res.slice(0, 8), res.slice(8))} 08${kc} 9000`],
  ];
}

const GSM_CHALLENGE = `0088008011 10${"00".repeat(16)} 00`;
const ISIM = TEST_SETS[1] as TestSet;
const SERVICES = [[transparent(0x6f38, "0000000420")], [transparent(0x6f38, "FFFFFFFBDF")]];
const milenage: Scenario = {
  name: "MILENAGE",
  tree: tree([], {
    adfs: [
      ...TEST_SETS.map(({ k, opc }, index) =>
        adf(`A00000008710020${index}`, SERVICES[index] ?? [], { auth: { k: fromHex(k), opc: fromHex(opc) } }),
      ),
      adf("A0000000871004FF", []),
      adf("A0000000871004AA", SERVICES[0] ?? [], { auth: { k: fromHex(ISIM.k), opc: fromHex(ISIM.opc) } }),
    ],
  }),
  exchanges: [
    [GSM_CHALLENGE, "6985"],
    ["00A4040C07A0000000871002", OK],
    [GSM_CHALLENGE, "6982"],
    [VERIFY_PIN, OK],
    ...TEST_SETS.flatMap(authentication),
    [VERIFY_ADM, OK],
    ["00040000027FFF", OK],
    [GSM_CHALLENGE, "6985"],
    ["00440000027FFF", OK],
    [`0088008211 10${"00".repeat(16)} 00`, "9864"],
    [`0088008111 10${"00".repeat(16)} 00`, "6700"],
    ["00A4000C023F00", OK],
    [GSM_CHALLENGE, "6985"],
    ["00A4040C08A0000000871004FF", OK],
    [challenge(ISIM, ISIM.sqn), "9864"],
    // An ISIM has sequence numbers of its own, no Kc and no GSM context.
    ["00A4040C08A0000000871004AA", OK],
    [challenge(ISIM, ISIM.sqn, ISIM.macA), `DB 08${ISIM.res} 10${ISIM.ck} 10${ISIM.ik} 9000`],
    [GSM_CHALLENGE, "9864"],
  ],
};

/** The vector is from `osmo-auc-gen -3 -a XOR`, whose `-A` gives the AUTS its sequence number 64. */
const XOR_RAND = "1023553CBE9637A89D218AE64DAE47BF35";
const XOR_CHALLENGE = `0088008122 ${XOR_RAND} 10BD9232AE9A69800023543EBD92722E9A 00`;
const XOR_AUTH = { algorithm: "xor", k: fromHex(counting(16)), opc: new Uint8Array(16) } as const;
const xorAlgorithm: Scenario = {
  name: "the XOR algorithm",
  tree: tree([], { adfs: [adf(USIM_AID, SERVICES[0] ?? [], { auth: XOR_AUTH })] }),
  exchanges: [
    ["00A4040C07A0000000871002", OK],
    [VERIFY_PIN, OK],
    [XOR_CHALLENGE.replace("2E9A", "2E9B"), "9862"],
    [
      XOR_CHALLENGE,
      `DB 1023543EBD9232AE9A2983EC46A24AB13A 10543EBD9232AE9A2983EC46A24AB13A23
       103EBD9232AE9A2983EC46A24AB13A2354 080529CB4867BFAADD 9000`,
    ],
    [XOR_CHALLENGE, "DC0E BD9232AE9A69 23543EBD9272AE9A 9000"],
    [`0088008011 ${XOR_RAND} 00`, "043AAFCD5B 080529CB4867BFAADD 9000"],
  ],
};

const CORE_ANSWERS: Scenario = {
  name: "what the core edition lacks",
  edition: "core",
  tree: tree([]),
  exchanges: [
    ["00A4040007F055494343010100", "6F0B A509 800101 810102 820101 9000"],
    [CREATE_ICE, "6D00"],
    ["0084000008", "6D00"],
    ["A0A40000023F00", "6E00"],
  ],
};

export const WORKED_SCENARIOS: Scenario[] = [
  ...[selection, inactiveApplication, records, objects, keys, administration, milenage, xorAlgorithm],
  ...[...RULE_SCENARIOS, ...CHANNEL_SCENARIOS, ...GSM_SCENARIOS],
  { ...keys, name: "keys and hiding ICE, in the core edition", edition: "core" },
  { ...inactiveApplication, name: `${inactiveApplication.name}, in the core edition`, edition: "core" },
  CORE_ANSWERS,
];

const KINDS = ["plain", "channels", "gsm", "core", "channels"] as const;

export function randomScenarios(count: number, length = 500) {
  return Array.from({ length: count }, (_, index) => {
    const kind = KINDS[index % KINDS.length] ?? "plain";
    return randomScenario(kind === "core" ? coreTree() : sampleTree(), index + 1, length, kind);
  });
}
