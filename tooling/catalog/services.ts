/* The service tables' names for their services, and how a declaration says which services need a file. */

/** A file is needed when a table has all of `available` and none of `absent`. */
export interface ServiceNeed {
  /** The table's name, which no other table has. */
  readonly table: string;
  readonly available: readonly number[];
  readonly absent?: readonly number[];
}

function needsOf(table: string): (...available: readonly number[]) => ServiceNeed {
  return (...available) => ({ table, available });
}

export const ust = needsOf("UST");
export const ist = needsOf("IST");
export const sst = needsOf("SST");
export const pst = needsOf("PST");
export const proseSt5g = needsOf("5G_PROSE_ST");
export const mst = needsOf("MST");
export const vst = needsOf("VST");

export function isMet({ available, absent = [] }: ServiceNeed, services: readonly number[]): boolean {
  return available.every((one) => services.includes(one)) && !absent.some((one) => services.includes(one));
}

/** `124 without 125`, or `52 and 55`. */
export function describeNeed({ available, absent = [] }: ServiceNeed): string {
  return [available.join(" and "), ...absent].join(" without ");
}

/** The services of EF_UST that the checks have rules for (TS 31.102 4.2.8). */
export const Service = {
  ALWAYS_SET: 33,
  PNN: 45,
  OPL: 46,
  SUCI: 124,
  SUCI_BY_USIM: 125,
  /** The subscriber is known by a name and has no IMSI, so EF_AD gives the MNC no digits (4.2.18). */
  SUPI_NAI: 130,
  MORE_KEYS: 133,
  TWO_CONTEXTS: 136,
} as const;

/** Names in the order of their numbers, ten a line. A dash is a reserved number. */
function names(all: string): readonly string[] {
  return all
    .trim()
    .split(/\s+/)
    .map((name) => (name === "-" ? "" : name));
}

/** TS 31.102 4.2.8. */
export const USIM_SERVICES = names(`
  phonebook fdn ext2 sdn ext3 bdn ext4 outgoing-calls incoming-calls sms
  smsr smsp advice-of-charge ccp2 cbmi cbmir gid1 gid2 spn plmnwact
  msisdn img solsa emlpp aaem - gsm-access sms-pp-download sms-cb-download call-control
  mo-sms-control run-at-command always-set est acl dck cnl gsm-security-context cpbcch investigation-scan
  mexe oplmnwact hplmnwact ext5 pnn opl mbdn mwis cfis -
  spdi mms ext8 gprs-call-control mmsucp nia vgcs vbs pseudonym uplmnwlan
  oplmnwlan uwsidl owsidl vgcs-security vbs-security wlan-reauthentication mms-storage gba mbms-security ussd-download
  ehplmn additional-terminal-profile ehplmnpi lrplmnsi oma-bcast gba-local-key terminal-applications spni pnni ncp-ip
  hwsidl wehplmnpi whpi wlrplmn eps-mobility allowed-csg eps-call-control hplmn-direct-access ecall operator-csg
  sms-over-ip csg-display-control ims-control extended-terminal-applications uicc-ims-access nasconfig pws - uri-support extended-earfcn
  prose usat-pairing media-type ims-disconnection-cause mo-sms-control-uri epdg-support epdg-configured acdc mission-critical emergency-epdg-support
  emergency-epdg-configured ecall-over-ims sms-pp-download-uri from-preferred ims-config tv-config ps-data-off ps-data-off-list v2x xcap-config
  earfcn-list 5gs-mobility 5g-security suci-privacy suci-by-usim uac steering-of-roaming pdu-call-control opl5g supi-nai
  ps-data-off-roaming ursp 5g-security-extended mud-mid-config trusted-non-3gpp multiple-registration cag sor-cmci 5g-prose disaster-roaming
  edrx 5g-nswo pws-snpn satellite-search-multiplier kausf-derivation nid`);

/** TS 31.102 4.2.47. */
export const ENABLED_SERVICES = names("fdn bdn acl");

/** TS 31.103 4.2.7. */
export const ISIM_SERVICES = names(`
  p-cscf gba http-digest gba-local-key p-cscf-local-breakout sms smsr sms-over-ip ims-control uicc-ims-access
  uri-support media-type ims-disconnection-cause mo-sms-control-uri mission-critical sms-pp-download-uri from-preferred ims-config xcap-config webrtc-uri
  mud-mid-config`);

/** TS 51.011 10.3.7. */
export const SIM_SERVICES = names(`
  chv1-disable adn fdn sms advice-of-charge ccp plmnsel - msisdn ext1
  ext2 smsp lnd cbmi gid1 gid2 spn sdn ext3 -
  vgcs vbs emlpp aaem sms-cb-download sms-pp-download menu-selection call-control proactive cbmir
  bdn ext4 dck cnl smsr nia mo-sms-control gprs img solsa
  ussd-call-control run-at-command plmnwact oplmnwact hplmnwact cpbcch investigation-scan eccp mexe -
  pnn opl mbdn mwis cfis spdi mms ext8 mmsucp`);

/** TS 31.102 4.4.4.1. */
export const MEXE_SERVICES = names("orpk arpk tprpk");

/** TS 31.102 4.4.8.11. */
export const PROSE_SERVICES = names(`
  direct-discovery prose-function communication-radio monitoring-radio announcing-radio policy group-counter reporting-config uicc-reporting member-discovery
  relay`);

/** TS 31.102 4.4.13.2. */
export const PROSE_5G_SERVICES = names("direct-discovery direct-communication relay remote usage-reporting");

/** TS 31.102 4.6.4.1. */
export const MISSION_CRITICAL_SERVICES = names(`
  mcptt-ue mcptt-user group mcptt-service ue-initial mcdata-ue mcdata-user mcdata-service mcvideo-ue mcvideo-user
  mcvideo-service`);

/** TS 31.102 4.6.5.2. */
export const V2X_SERVICES = names("v2x-config pc5-policy uu-policy");
