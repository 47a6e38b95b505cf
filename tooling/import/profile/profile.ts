import { hexOf, toHex } from "../../codec/bytes.js";
import { readTlv, type Tlv, tlv } from "../../codec/tlv.js";
import { CodingError, InputError } from "../../errors/errors.js";
import type { CardDump } from "../../layout/dump.js";
import { Notes } from "../../layout/notes.js";
import { DEFAULT_VERSION } from "../../saip/defaults.js";
import { Element, ElementTag, FIRST_SERVICE, HeaderTag, PackageTag } from "../../saip/tags.js";
import { TEMPLATES } from "../../saip/templates.js";
import { type AkaSettings, ESIM_SERVICES, type EsimSettings, type Rfm, type SecurityDomain } from "../../tree/esim.js";
import type { Adf, CardTree } from "../../tree/tree.js";
import { FileElements } from "./file-elements.js";
import { FileSystem, type Folder } from "./file-system.js";
import { readRfm, readSecurityDomain } from "./management.js";
import { Members, stated } from "./members.js";
import { Codes, readAka } from "./secrets.js";

/** A build derives these from the applications and their `auth`, so the layout need not list them. */
const DERIVED_SERVICES = ["usim", "isim", "multiple-usim", "multiple-isim", "milenage", "usim-test-algorithm"];
const ELEMENT_NAMES: ReadonlyMap<number, string> = new Map([
  [Element.AKA, "authentication parameters"],
  [Element.CDMA, "CDMA parameters"],
  [Element.SECURITY_DOMAIN, "a security domain"],
  [Element.RFM, "remote file management"],
  [Element.APPLICATION, "an applet"],
  [Element.NON_STANDARD, "a vendor's element"],
]);
/** A PEHeader's number has 15 bits. */
const MAX_ELEMENTS = 0x8000;

function readHeader(header: Members, notes: Notes): { name?: string; settings: EsimSettings } {
  const services = (header.inside(HeaderTag.SERVICES)?.all ?? []).flatMap(({ tag }) => {
    const name = ESIM_SERVICES[tag - FIRST_SERVICE];
    if (!name) notes.about(hexOf(tag), "The header demands services that we do not know, which are left out");
    return name && !DERIVED_SERVICES.includes(name) ? name : [];
  });
  if (!header.hasOnly(...Object.values(HeaderTag)))
    notes.say("The header has members that we do not know, which are left out.");
  const packages = header
    .inside(HeaderTag.PACKAGES)
    ?.items.map((each) => ({ aid: each.hex(PackageTag.AID) ?? "", version: each.hex(PackageTag.VERSION) ?? "" }));
  const settings = {
    version: `${header.number(HeaderTag.MAJOR)}.${header.number(HeaderTag.MINOR)}`,
    services: services.length > 0 ? services : undefined,
    packages,
    policy: header.hex(HeaderTag.POLICY),
    connectivity: header.hex(HeaderTag.CONNECTIVITY),
  };
  const type = header.bytes(HeaderTag.TYPE);
  return { name: type && new TextDecoder().decode(type), settings: stated(settings, { version: DEFAULT_VERSION }) };
}

/** Takes a profile's elements in their order, as an eUICC does. */
class Installation {
  readonly notes = new Notes();
  private readonly files = new FileSystem(this.notes);
  private readonly fileElements = new FileElements(this.files, this.notes);
  private readonly codes = new Codes(this.notes);
  private readonly auths = new Map<string, Adf["auth"]>();
  private readonly aka: AkaSettings[] = [];
  private readonly rfm: Rfm[] = [];
  private readonly carried: { hex: string; application?: string }[] = [];
  private header?: ReturnType<typeof readHeader>;
  private domains = 0;
  private securityDomain?: SecurityDomain;

  take(element: Tlv): void {
    const { tag } = element;
    const [members, template] = [new Members(element.value), TEMPLATES.find((each) => each.element === tag)];
    if (tag === Element.HEADER && this.header) throw new CodingError("a second profile starts here.");
    if (tag === Element.IOT) throw new CodingError("it makes an IoT Minimal Profile, whose templates we lack.");
    if (tag !== Element.HEADER && members.all[0]?.tag !== ElementTag.HEADER) throw new CodingError("it has no header.");
    if (tag === Element.HEADER) this.header = readHeader(members, this.notes);
    else if (template) this.fileElements.fromTemplate(members, template);
    else if (tag === Element.FILE_MANAGEMENT) this.fileElements.fromCommands(members);
    else if (tag === Element.PUK_CODES) this.codes.addPuks(members);
    else if (tag === Element.PIN_CODES) this.codes.addPins(members);
    else if (tag !== Element.END && !this.takeSettings(tag, members)) this.carry(element, members);
  }

  finish(): CardTree {
    const { keys, settings } = this.codes.finish();
    const { mf, adfs } = this.files;
    if (!mf) throw new CodingError("the profile creates no MF.");
    const lists = Object.entries({ aka: this.aka, rfm: this.rfm, elements: this.carried }).filter(
      ([, list]) => list.length > 0,
    );
    const esim = stated({
      ...this.header?.settings,
      ...settings,
      securityDomain: this.securityDomain,
      ...Object.fromEntries(lists),
    });
    return {
      ...stated({ name: this.header?.name, esim: Object.keys(esim).length > 0 ? esim : undefined }),
      mf,
      adfs: adfs.map((adf) => ({ ...adf, ...stated({ auth: this.auths.get(toHex(adf.aid)) }) })),
      keys,
      perCard: [],
    };
  }

  private get application(): Folder {
    const last = this.fileElements.applications.at(-1);
    if (last) return last.folder;
    throw new CodingError("it comes before its application is created.");
  }

  /** False for an element that a layout has no keys for. */
  private takeSettings(tag: number, members: Members): boolean {
    if (tag === Element.SECURITY_DOMAIN && this.domains++ === 0) {
      this.securityDomain = readSecurityDomain(members);
      return this.securityDomain !== undefined;
    }
    const aids = this.files.adfs.map(({ aid }) => toHex(aid));
    const rfm = tag === Element.RFM && readRfm(members, this.rfm.length, aids);
    if (rfm) this.rfm.push(rfm);
    const aka = tag === Element.AKA && readAka(members);
    if (!aka) return !!rfm;
    const { path, label } = this.application;
    if (this.auths.has(path)) throw new CodingError(`${label} has authentication parameters already.`);
    this.auths.set(path, aka.auth);
    if (Object.keys(aka.settings).length > 0) this.aka.push({ application: path, ...aka.settings });
    if (Object.keys(aka.settings).some((key) => key !== "options") || (aka.settings.options && !aka.auth.algorithm)) {
      this.notes.about(label, "These have settings under esim.aka, which our applet does not follow");
    }
    return true;
  }

  /** A build numbers the elements anew, so the number is left out here, and two profiles compare without it. */
  private carry({ tag, value }: Tlv, members: Members): void {
    const owner = tag === Element.AKA || tag === Element.CDMA ? this.application : undefined;
    const mandated = members.inside(ElementTag.HEADER)?.bytes(ElementTag.MANDATED) ? tlv(ElementTag.MANDATED) : [];
    const header = tlv(ElementTag.HEADER, mandated, tlv(ElementTag.IDENTIFICATION, [0]));
    this.carried.push(
      stated({ application: owner?.path, hex: toHex(tlv(tag, header, value.subarray(members.all[0]?.end))) }),
    );
    const name = `${ELEMENT_NAMES.get(tag) ?? `an element with the tag ${hexOf(tag)}`}${owner ? ` of ${owner.label}` : ""}`;
    this.notes.about(name, "These are carried along under esim.elements, and reach no target but esim");
  }
}

/** Reads an unprotected profile package in DER. Throws an InputError that names the element at fault. */
export function readProfile(bytes: Uint8Array, file: string): CardDump {
  const installation = new Installation();
  let [count, next] = [0, 0];
  try {
    for (let tag = 0; tag !== Element.END; count++) {
      if (next === bytes.length) throw new CodingError("the profile ends without its last element.");
      if (count === MAX_ELEMENTS) throw new CodingError("the profile has more elements than the format can number.");
      const element = readTlv(bytes, next);
      installation.take(element);
      [tag, next] = [element.tag, element.end];
    }
    if (next < bytes.length) throw new CodingError("more follows the end of the profile.");
    const tree = installation.finish();
    return { tree, keys: tree.keys, hasSecrets: true, notes: installation.notes.all };
  } catch (error) {
    if (!(error instanceof CodingError)) throw error;
    const cure = "Give one whole profile package in DER, as it is before it is protected.";
    throw new InputError({
      place: { file },
      subject: `element ${count + 1} at byte ${next + 1}`,
      message: error.message,
      cure,
    });
  }
}
