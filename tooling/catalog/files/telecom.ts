import { CAPABILITY, DIALLING, EXTENSION, ICE_DIALLING, PHONEBOOK_DIALLING } from "../coders/dialling.js";
import { DRAFT_FREE_FORMAT, FREE_FORMAT } from "../coders/ice.js";
import { SERVICE_IDENTITY } from "../coders/ims.js";
import { MESSAGE_LIST } from "../coders/mms.js";
import { codedServices } from "../coders/service-tables.js";
import { MENU_ELEMENTS, MISSION_CRITICAL_CONFIGURATION, V2X_CONFIGURATION } from "../coders/telecom.js";
import { ACCESS_RULE } from "../coders/uicc.js";
import {
  Access,
  atLeast,
  bertlv,
  borrowing,
  cyclic,
  df,
  exactly,
  linear,
  sinceFormat2,
  transparent,
} from "../declare.js";
import { ist, MISSION_CRITICAL_SERVICES, mst, sst, ust, V2X_SERVICES, vst } from "../services.js";
import { GRAPHICS } from "./graphics.js";
import { ICE } from "./ice.js";
import { phonebook } from "./phonebook.js";
import { USIM_FILES } from "./usim.js";

// biome-ignore format: a table, one file a row
const ADN = linear(0x6f3a, "ADN", "Abbreviated dialling numbers", "4.5.1",
  { access: Access.PIN_PIN, ...atLeast(14, 34), recordCount: 50, initial: "FF..", coder: PHONEBOOK_DIALLING,
    extension: "EXT1", ota: "yes", services: [sst(2)] });

// biome-ignore format: a table, one file a row
const EXT1 = linear(0x6f4a, "EXT1", "Extension 1", "4.5.2",
  { access: Access.PIN_PIN, ...exactly(13), recordCount: 10, initial: "00 FF..", coder: EXTENSION, ota: "yes",
    services: [sst(10)] });

// biome-ignore format: a table, one file a row
const ECCP = linear(0x6f4f, "ECCP", "Extended capability configuration parameter", "4.5.3",
  { access: Access.PIN_PIN, ...atLeast(15), recordCount: 5, initial: "FF..", coder: CAPABILITY, ota: "yes",
    services: [sst(48)] });

// biome-ignore format: a table, one file a row
export const TELECOM_FILES = [
  linear(0x6f06, "ARR", "Access rule reference", "4.5.5",
    { access: Access.ALW_ADM, length: 64, recordCount: 8, ota: "caution", coder: ACCESS_RULE }),
  ADN,
  EXT1,
  ECCP,
  linear(0x6f53, "RMA", "Remote management actions", "4.5.8",
    { access: Access.ADM_ADM, length: 32, recordCount: 1, codedIn: "TS 102 222" }),
  transparent(0x6f54, "SUME", "Set-up menu elements", "4.5.4",
    { access: Access.ADM_ADM, length: 22, ota: "yes", coder: MENU_ELEMENTS }),
  linear(0x6fe0, "ICE_DN", "In case of emergency: dialling number", "4.5.6",
    { access: Access.ICE, ...atLeast(14, 34), recordCount: 5, ota: "yes", coder: ICE_DIALLING }),
  linear(0x6fe1, "ICE_FF", "In case of emergency: free format", "4.5.7",
    { access: Access.ICE, ...atLeast(4, 64), recordCount: 5, ota: "yes", coder: FREE_FORMAT,
      draftCoder: DRAFT_FREE_FORMAT }),
  // Its clause gives a "file size", which is taken for the record length.
  linear(0x6fe5, "PSISMSC", "Public service identity of the SM-SC", "4.5.9",
    { access: Access.PIN_PIN, length: 64, recordCount: 1, ota: "yes", coder: SERVICE_IDENTITY,
      services: [ust(12, 91)] }),
];

const likeUsim = borrowing(USIM_FILES, "TS 51.011");

/** What a GSM phone keeps here, and a later one in the USIM. */
// biome-ignore format: a table, one file a row
const SIM_FILES = sinceFormat2([
  likeUsim("FDN", "10.5.2", { services: [sst(3)] }),
  likeUsim("SMS", "10.5.3", { services: [sst(4)] }),
  linear(0x6f3d, "CCP", "Capability configuration parameters", "TS 51.011 10.5.4.1",
    { access: Access.PIN_PIN, ...exactly(14), recordCount: 5, initial: "FF..", ota: "yes", coder: CAPABILITY }),
  likeUsim("MSISDN", "10.5.5", { access: Access.PIN_PIN, extension: "EXT1", services: [sst(9)] }),
  likeUsim("SMSP", "10.5.6", { services: [sst(12)] }),
  likeUsim("SMSS", "10.5.7", { services: [sst(4)] }),
  cyclic(0x6f44, "LND", "Last number dialled", "TS 51.011 10.5.8",
    { access: Access.PIN_PIN, ...atLeast(14, 34), recordCount: 10, initial: "FF..", ota: "yes", services: [sst(13)],
      coder: DIALLING, extension: "EXT1" }),
  likeUsim("SMSR", "10.5.15", { services: [sst(35)] }),
  likeUsim("SDN", "10.5.9", { services: [sst(18)] }),
  likeUsim("EXT2", "10.5.11", { services: [sst(11)] }),
  likeUsim("EXT3", "10.5.12", { services: [sst(19)] }),
  likeUsim("BDN", "10.5.13", { services: [sst(31)] }),
  likeUsim("EXT4", "10.5.14", { fid: 0x6f4e, services: [sst(32)] }),
  likeUsim("CMI", "10.5.16", { ota: undefined }),
]);

// biome-ignore format: a table, one file a row
const MISSION_CRITICAL_FILES = [
  transparent(0x4f01, "MST", "MCS service table", "4.6.4.1",
    { sfi: 0x01, access: Access.PIN_ADM, ...atLeast(2), initial: "00..", ota: "yes", services: [ust(109), ist(15)],
      key: "services", serviceNames: MISSION_CRITICAL_SERVICES,
      coder: codedServices(MISSION_CRITICAL_SERVICES, { xml: 0 }) }),
  bertlv(0x4f02, "MCS_CONFIG", "MCS configuration data", "4.6.4.2",
    { sfi: 0x02, access: Access.PIN_ADM, length: 1024, ota: "yes",
      services: MISSION_CRITICAL_SERVICES.map((_, index) => mst(index + 1)), coder: MISSION_CRITICAL_CONFIGURATION }),
];

// biome-ignore format: a table, one file a row
const V2X_FILES = [
  transparent(0x4f01, "VST", "V2X service table", "4.6.5.2",
    { sfi: 0x01, access: Access.PIN_ADM, ...atLeast(2), ota: "yes", services: [ust(119)], key: "services",
      serviceNames: V2X_SERVICES, coder: codedServices(V2X_SERVICES, { xml: 0, "ts-24588": 1 }) }),
  bertlv(0x4f02, "V2X_CONFIG", "V2X configuration data", "4.6.5.3",
    { sfi: 0x02, access: Access.PIN_ADM, length: 1024, ota: "yes", services: [vst(1)], coder: V2X_CONFIGURATION }),
  transparent(0x4f03, "V2XP_PC5", "V2X data policy over PC5", "4.6.5.4",
    { sfi: 0x06, access: Access.PIN_ADM, ...atLeast(3, 128), ota: "yes", services: [vst(2)], codedIn: "TS 24.588" }),
  transparent(0x4f04, "V2XP_UU", "V2X data policy over Uu", "4.6.5.5",
    { sfi: 0x07, access: Access.PIN_ADM, ...atLeast(3, 128), ota: "yes", services: [vst(3)], codedIn: "TS 24.588" }),
];

// biome-ignore format: a table, one file a row
const MULTIMEDIA_FILES = [
  bertlv(0x4f47, "MML", "Multimedia messages list", "4.6.3.1",
    { access: Access.PIN_PIN, length: 512, initial: "FF..", ota: "yes", services: [ust(67)], coder: MESSAGE_LIST }),
  bertlv(0x4f48, "MMDF", "Multimedia messages data file", "4.6.3.2",
    { access: Access.PIN_PIN, length: 4096, initial: "FF..", ota: "yes", services: [ust(67)], codedIn: "TS 23.140" }),
];

export const TELECOM = df(0x7f10, "TELECOM", "Telecom", "4.5", {
  children: [
    ...[...TELECOM_FILES, ...SIM_FILES].sort((a, b) => a.fid - b.fid),
    ICE,
    phonebook({ ADN, EXT1, CCP1: ECCP }),
    df(0x5f3b, "MULTIMEDIA", "Multimedia", "4.6.3", { children: MULTIMEDIA_FILES }),
    ...sinceFormat2([
      df(0x5f3d, "MCS", "Mission critical services", "4.6.4", { children: MISSION_CRITICAL_FILES }),
      df(0x5f3e, "V2X", "Vehicle to everything", "4.6.5", { children: V2X_FILES }),
    ]),
    GRAPHICS,
  ],
});
