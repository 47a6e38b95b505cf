import { hexOf } from "../../codec/bytes.js";
import {
  DOMAIN,
  DOMAIN_TAR,
  FULL_ACCESS,
  KEY_USAGE,
  rfmAid,
  SECURITY_LEVEL,
  toolkitParameters,
} from "../../saip/defaults.js";
import {
  AID,
  DomainTag,
  ElementTag,
  InstanceTag,
  KEY_TYPES,
  KeyTag,
  OCTET_STRING,
  RfmTag,
  SELECTABLE,
  SEQUENCE,
} from "../../saip/tags.js";
import {
  DOMAIN_KEYS,
  KEY_LENGTHS,
  type KeySet,
  MAX_KEY_VERSION,
  type Rfm,
  type SecurityDomain,
} from "../../tree/esim.js";
import { Members, stated } from "./members.js";

/* Each function gives undefined for an element with more than a layout's keys can say. It is then carried as it is. */

/** Where toolkit parameters without menus have the security level and their one TAR, in hex digits. */
const LEVEL_AND_TAR = /^.{14}(..)03(.{6})00$/;

/** A profile lists its keys one by one. Each is read as a set of one key, which `joined` then merges. */
function readKey(key: Members): KeySet | undefined {
  const [component, another] = key.inside(SEQUENCE)?.items ?? [];
  const [index, version] = [(key.number(KeyTag.IDENTIFIER) ?? 0) - 1, key.number(KeyTag.VERSION) ?? 0];
  const algorithm = (["aes", "des", "psk"] as const).find(
    (name) => hexOf(KEY_TYPES[name]) === component?.hex(KeyTag.TYPE),
  );
  const [part, usage, value] = [DOMAIN_KEYS[index], key.hex(KeyTag.USAGE), component?.hex(KeyTag.DATA) ?? ""];
  const plain =
    key.hasOnly(KeyTag.USAGE, KeyTag.IDENTIFIER, KeyTag.VERSION, KeyTag.COUNTER, SEQUENCE) &&
    component?.hasOnly(KeyTag.TYPE, KeyTag.DATA);
  if (!plain || another || !part || !algorithm || usage?.length !== 2 || version < 1 || version > MAX_KEY_VERSION)
    return undefined;
  if (!KEY_LENGTHS[algorithm].includes(value.length / 2)) return undefined;
  const usages = KEY_USAGE.slice(0, index * 2) + usage + KEY_USAGE.slice(index * 2 + 2);
  return { version, algorithm, [part]: value, usage: usages, counter: key.hex(KeyTag.COUNTER) };
}

/** Keys that follow each other make a set where they agree in all else. */
function joined(set: KeySet | undefined, key: KeySet): KeySet | undefined {
  const index = DOMAIN_KEYS.findIndex((part) => key[part] !== undefined);
  const agrees = set?.version === key.version && set.algorithm === key.algorithm && set.counter === key.counter;
  if (!agrees || DOMAIN_KEYS.slice(index).some((part) => set[part] !== undefined)) return undefined;
  const { usage, counter, ...rest } = set;
  return { ...rest, ...key, usage: `${usage?.slice(0, index * 2)}${key.usage?.slice(index * 2)}` };
}

function readKeySets(list: Members | undefined): KeySet[] | undefined {
  const sets: KeySet[] = [];
  for (const key of list?.items.map(readKey) ?? []) {
    if (!key) return undefined;
    const whole = joined(sets.at(-1), key);
    sets.splice(whole ? -1 : sets.length, 1, whole ?? key);
  }
  return sets.length > 0 ? sets.map((set) => stated(set, { algorithm: "aes", usage: KEY_USAGE })) : undefined;
}

export function readSecurityDomain(element: Members): SecurityDomain | undefined {
  const [instance, keys] = [element.inside(DomainTag.INSTANCE), readKeySets(element.inside(DomainTag.KEYS))];
  const uicc = instance?.inside(InstanceTag.UICC) ?? new Members(new Uint8Array());
  const [load, module, aid, extradited] = instance?.hexes(AID) ?? [];
  const { PRIVILEGES, LIFE_CYCLE, PARAMETERS, UICC, TOOLKIT } = InstanceTag;
  if (!instance?.hasOnly(AID, PRIVILEGES, LIFE_CYCLE, PARAMETERS, UICC) || !uicc.hasOnly(TOOLKIT)) return undefined;
  if (!keys || extradited || !element.hasOnly(ElementTag.HEADER, ...Object.values(DomainTag))) return undefined;
  const toolkit = uicc.hex(TOOLKIT) ?? "";
  const [, securityLevel, tar] = LEVEL_AND_TAR.exec(toolkit) ?? [];
  const domain = {
    ...(toolkitParameters({ keys, securityLevel, tar }) === toolkit ? { tar, securityLevel } : { toolkit }),
    ...{ package: load, module, aid, privileges: instance.hex(PRIVILEGES), parameters: instance.hex(PARAMETERS) },
    lifeCycle: instance.hex(LIFE_CYCLE) ?? SELECTABLE,
    keys,
    data: element.inside(DomainTag.DATA)?.hexes(OCTET_STRING),
  };
  return stated<SecurityDomain>(domain, { ...DOMAIN, securityLevel: SECURITY_LEVEL, tar: DOMAIN_TAR });
}

/** `index` counts the instances before it, and `applications` are the AIDs of the profile's ADFs. */
export function readRfm(element: Members, index: number, applications: readonly string[]): Rfm | undefined {
  // The list of TARs has the same tag as the element's header.
  const list = element.all.slice(1).find(({ tag }) => tag === RfmTag.TARS);
  const tars = list ? new Members(list.value).hexes(OCTET_STRING) : [];
  const [[aid, securityDomain], [access, adminAccess]] = [element.hexes(AID), element.hexes(OCTET_STRING)];
  const adf = element.inside(RfmTag.ADF);
  const application = adf?.hex(RfmTag.AID);
  if (!element.hasOnly(AID, OCTET_STRING, RfmTag.TARS, RfmTag.SECURITY_LEVEL, RfmTag.ADF)) return undefined;
  if (adf && !applications.includes(application ?? "")) return undefined;
  const rfm = {
    tar: tars.length > 1 ? tars : tars[0],
    application,
    securityLevel: element.hex(RfmTag.SECURITY_LEVEL),
    aid,
    securityDomain,
  };
  const rights = {
    access,
    adminAccess,
    applicationAccess: adf?.hex(RfmTag.ACCESS),
    applicationAdminAccess: adf?.hex(RfmTag.ADMIN),
  };
  return {
    ...stated(rfm, { securityLevel: SECURITY_LEVEL, aid: tars.length > 0 && rfmAid(index) }),
    ...stated(rights, Object.fromEntries(Object.keys(rights).map((key) => [key, FULL_ACCESS]))),
  };
}
