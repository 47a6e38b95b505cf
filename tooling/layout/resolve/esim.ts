import { fromHex, toHex } from "../../codec/bytes.js";
import { type FieldPath, Scope } from "../../codec/scope.js";
import { readTlv } from "../../codec/tlv.js";
import { DOMAIN_TAR } from "../../saip/defaults.js";
import { Element, ElementTag } from "../../saip/tags.js";
import {
  DOMAIN_KEY_SHAPES,
  DOMAIN_KEYS,
  ESIM_SHAPE,
  type EsimSettings,
  KEY_LENGTHS,
  type KeySet,
} from "../../tree/esim.js";
import { isAid } from "../../tree/identifiers.js";
import { childOf, childrenOf, type Node, nodeAt } from "../document/node.js";
import type { Site } from "../findings.js";
import { parametersIn } from "../parameters.js";
import type { CardDraft, DirectoryDraft, Resolution } from "./draft.js";

type Fail = (field: FieldPath, message: string, cure: string) => void;

const KEY_SETS = ["securityDomain", "keys"] as const;

function checkKeySets(sets: readonly KeySet[], fail: Fail): void {
  const seen = new Set<string>();
  for (const [index, set] of sets.entries()) {
    const parts = DOMAIN_KEYS.filter((part) => set[part] !== undefined);
    if (parts.length === 0) fail([...KEY_SETS, index], "the key set has no key.", "Give kic, kid and kik.");
    for (const part of parts) {
      const lengths = KEY_LENGTHS[set.algorithm ?? "aes"];
      const [field, digits] = [[...KEY_SETS, index, part], set[part]?.length ?? 0];
      if (!lengths.includes(digits / 2)) {
        fail(field, `${part} has ${digits} hex digits.`, `Give ${lengths.map((length) => length * 2).join(" or ")}.`);
      } else if (seen.has(part + set.version)) {
        fail(field, `version ${set.version} has a ${part} already.`, "Give the set another version.");
      }
      seen.add(part + set.version);
    }
  }
}

function checkDomain({ securityDomain: domain }: EsimSettings, fail: Fail): void {
  if (!domain) return;
  checkKeySets(domain.keys, fail);
  for (const key of ["aid", "package", "module"] as const) {
    const aid = domain[key];
    if (aid !== undefined && !isAid(aid))
      fail(["securityDomain", key], "this is no AID.", `Give ${key} 5 to 16 bytes.`);
  }
  if (domain.toolkit !== undefined && (domain.tar ?? domain.securityLevel) !== undefined) {
    fail(
      ["securityDomain", "toolkit"],
      "toolkit holds the TAR and the security level.",
      "Leave out tar and securityLevel, or toolkit.",
    );
  }
}

/** The tag of one whole profile element. Undefined for the kinds that a build makes itself: header, files, PINs and end. */
function elementTag(hex: string): number | undefined {
  const bytes = fromHex(hex);
  return new Scope().attempt(() => {
    const { tag, value, end } = readTlv(bytes);
    const isFree = tag > Element.PUK_CODES && tag !== Element.END && (tag < Element.MF || tag > Element.IOT);
    return isFree && end === bytes.length && readTlv(value).tag === ElementTag.HEADER ? tag : undefined;
  });
}

function checkManagement({ securityDomain, rfm = [], elements = [] }: EsimSettings, fail: Fail): void {
  const tags = elements.map(({ hex }) => elementTag(hex));
  for (const [index, tag] of tags.entries()) {
    if (tag !== undefined) continue;
    const cure = "Give one whole element in DER. Files and PINs belong under files and pins.";
    fail(["elements", index, "hex"], "this is no profile element that can be carried along.", cure);
  }
  if (
    !securityDomain &&
    !tags.includes(Element.SECURITY_DOMAIN) &&
    (rfm.length > 0 || tags.includes(Element.APPLICATION))
  ) {
    const message = "remote file management and applets need a security domain.";
    fail([rfm.length > 0 ? "rfm" : "elements"], message, "Add securityDomain with its keys.");
  }
}

function checkRfm({ securityDomain: domain, rfm = [] }: EsimSettings, fail: Fail): void {
  // With `toolkit`, the domain's TARs are whatever those bytes say.
  const tars = new Set(domain && domain.toolkit === undefined ? [domain.tar ?? DOMAIN_TAR] : []);
  for (const [index, instance] of rfm.entries()) {
    const own = [instance.tar ?? []].flat();
    if (own.length === 0 && instance.aid === undefined)
      fail(["rfm", index], "tar is missing.", "Add tar, such as B00000.");
    for (const tar of own) {
      const cure = `Give another tar. The security domain's is ${DOMAIN_TAR} unless it states one.`;
      if (tars.has(tar)) fail(["rfm", index, "tar"], "this TAR is taken.", cure);
      tars.add(tar);
    }
    for (const key of ["aid", "securityDomain"] as const) {
      const aid = instance[key];
      if (aid !== undefined && !isAid(aid)) fail(["rfm", index, key], "this is no AID.", `Give ${key} 5 to 16 bytes.`);
    }
  }
}

/** Turns each `application` into its AID. */
function withAids(settings: EsimSettings, { adfs }: CardDraft, fail: Fail): EsimSettings {
  const aidOf = ({ application }: DirectoryDraft): string => toHex(application?.aid ?? new Uint8Array());
  const follow = <Item extends { application?: string; hex?: string }>(key: string, items?: readonly Item[]): object =>
    items
      ? {
          [key]: items.map((item, index) => {
            const wanted = item.application?.trim().toUpperCase();
            if (wanted === undefined) return item;
            const [field, adf] = [
              [key, index, "application"],
              adfs.find((each) => [each.name, aidOf(each)].includes(wanted)),
            ];
            if (!adf) fail(field, "the layout has no such application.", "Name one under files, such as USIM.");
            else if (key === "aka" && !childOf(adf.site.node, "auth"))
              fail(field, "the application has no auth.", "Add auth to it, or remove this entry of aka.");
            else if (adf.application?.auth && item.hex && elementTag(item.hex) === Element.AKA) {
              fail(
                field,
                "the application has auth, and this element gives it other keys.",
                "Remove auth, or this entry of elements.",
              );
            }
            return { ...item, application: adf ? aidOf(adf) : wanted };
          }),
        }
      : {};
  return {
    ...settings,
    ...follow("rfm", settings.rfm),
    ...follow("aka", settings.aka),
    ...follow("elements", settings.elements),
  };
}

/** A key that a parameter fills is a per-card field. Any other parameter of the section shapes the card. */
function addPerCardKeys(site: Site, sets: readonly KeySet[], resolution: Resolution): void {
  const perCard = new Set<Node>();
  for (const [index, { version, ...set }] of sets.entries()) {
    for (const part of DOMAIN_KEYS) {
      const [field, key] = [[...KEY_SETS, index, part], set[part]];
      const node = nodeAt(site.node, field);
      if (key === undefined || parametersIn(node).length === 0) continue;
      perCard.add(node);
      resolution.parts.push({
        parameters: new Set(parametersIn(node)),
        fields: [{ name: `${part.toUpperCase()}${version}`, in: "domain", version, part }],
        first: [fromHex(key)],
        again(next) {
          const other = next.read(site, node, DOMAIN_KEY_SHAPES[part], field);
          return typeof other === "string" && other.length === key.length ? [fromHex(other)] : undefined;
        },
      });
    }
  }
  const shaping = (node: Node): string[] =>
    node.kind !== "text" ? childrenOf(node).flatMap(shaping) : perCard.has(node) ? [] : parametersIn(node);
  for (const name of shaping(site.node)) resolution.reader.used.add(name);
}

/** Reads `esim`. */
export function readEsim(site: Site, card: CardDraft, resolution: Resolution): EsimSettings | undefined {
  if (site.node.kind === "empty") return undefined;
  const { findings } = resolution;
  const settings = resolution.reader.fork().read(site, site.node, ESIM_SHAPE) as EsimSettings | undefined;
  if (!settings || !findings.isSound(site)) return undefined;
  const fail: Fail = (field, message, cure) => findings.error(site, field, message, cure);
  if (settings.version !== undefined && !/^[1-9]\.\d\d?$/.test(settings.version)) {
    fail(["version"], "this is no version of the interoperable format.", "Give one such as 2.3.");
  }
  checkDomain(settings, fail);
  checkManagement(settings, fail);
  checkRfm(settings, fail);
  addPerCardKeys(site, settings.securityDomain?.keys ?? [], resolution);
  return withAids(settings, card, fail);
}
