import { equalBytes } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import type { Notes } from "../../layout/notes.js";
import { mayDisable } from "../../saip/defaults.js";
import {
  AkaTag,
  ALGORITHM_MEMBERS,
  ALGORITHMS,
  CODES,
  ElementTag,
  OCTET_STRING,
  PinAttribute,
  PinDefault,
  PinTag,
  PukTag,
  SQN_MEMBERS,
} from "../../saip/tags.js";
import type { AkaSettings, EsimSettings } from "../../tree/esim.js";
import {
  isAdm,
  isLocalPin,
  isStandardKey,
  KEY_LENGTH,
  KEY_REFERENCES,
  keyName,
  MILENAGE_KEY_LENGTH,
} from "../../tree/keys.js";
import type { Adf, Key } from "../../tree/tree.js";
import { type Members, stated } from "./members.js";

type Puk = NonNullable<Key["puk"]>;

function sameKey(a: Key, b: Key): boolean {
  const samePuk = a.puk && b.puk ? equalBytes(a.puk.value, b.puk.value) : a.puk === b.puk;
  return samePuk && equalBytes(a.value, b.value) && a.enabled === b.enabled && a.maxTries === b.maxTries;
}

/** Gathers a profile's PINs and PUKs. A layout has one of each, wherever a profile defines it. */
export class Codes {
  private readonly keys = new Map<number, Key>();
  private readonly puks = new Map<number, Puk>();
  private readonly usedPuks = new Set<Puk>();
  private readonly attributes: NonNullable<EsimSettings["pins"]>[number][] = [];
  private separate = false;
  private shared = false;

  constructor(private readonly notes: Notes) {}

  addPuks(element: Members): void {
    for (const puk of element.inside(CODES)?.items ?? []) {
      const [reference = 0, value] = [puk.number(PukTag.REFERENCE), puk.required(PukTag.VALUE, "a PUK", KEY_LENGTH)];
      const maxTries = this.triesOf(
        puk.number(PukTag.TRIES) ?? PinDefault.PUK_TRIES,
        `the PUK of ${keyName(reference)}`,
      );
      this.puks.set(reference, { value, maxTries });
    }
  }

  addPins(element: Members): void {
    const list = element.inside(CODES)?.inside(PinTag.LIST);
    this.shared ||= !list;
    for (const pin of list?.items ?? []) this.addPin(pin);
  }

  finish(): { keys: Key[]; settings: EsimSettings } {
    for (const [reference, puk] of this.puks) {
      if (!this.usedPuks.has(puk))
        this.notes.about(keyName(reference), "These keys' PUKs are left out, as they unblock no PIN");
    }
    if (this.separate && this.shared)
      this.notes.say("The profile shares some local PINs and keeps others apart. Now all are apart.");
    const keys = [...KEY_REFERENCES.values()].flatMap((reference) => this.keys.get(reference) ?? []);
    const pins = this.attributes.length > 0 ? this.attributes : undefined;
    return { keys, settings: stated({ separatePins: this.separate || undefined, pins }) };
  }

  /** The most tries are in the high nibble, and the tries left in the low one. */
  private triesOf(counter: number, name: string): number {
    const most = Math.max(1, (counter >> 4) & 0xf);
    if ((counter & 0xf) !== most)
      this.notes.about(name, "These start with all their tries, which in the profile they do not");
    return most;
  }

  private addPin(pin: Members): void {
    const reference = pin.number(PinTag.REFERENCE) ?? 0;
    const name = keyName(reference);
    if (!isStandardKey(reference)) throw new CodingError(`it has the ${name}, which no standard has.`);
    const attributes = pin.number(PinTag.ATTRIBUTES) ?? PinDefault.ATTRIBUTES;
    const pukReference = pin.number(PinTag.PUK);
    const puk = pukReference === undefined || isAdm(reference) ? undefined : this.puks.get(pukReference);
    if (pukReference !== undefined && !puk)
      this.notes.about(name, "These have no PUK now, as the profile lacks it or the key is an ADM key");
    const key: Key = {
      reference,
      value: pin.required(PinTag.VALUE, name, KEY_LENGTH),
      enabled: (attributes & PinAttribute.ENABLED) !== 0,
      maxTries: this.triesOf(pin.number(PinTag.TRIES) ?? PinDefault.TRIES, name),
      ...(puk && { puk }),
    };
    const earlier = this.keys.get(reference);
    if (earlier) {
      this.separate ||= isLocalPin(reference);
      if (!sameKey(earlier, key))
        this.notes.about(name, "The profile gives these keys several values, and the first is now used everywhere");
      return;
    }
    if (puk && this.usedPuks.has(puk))
      this.notes.about(name, "These shared a PUK with another PIN, and now have a copy of it");
    if (puk) this.usedPuks.add(puk);
    this.keys.set(reference, key);
    const rights = {
      mayChange: (attributes & PinAttribute.MAY_CHANGE) !== 0,
      mayDisable: (attributes & PinAttribute.MAY_DISABLE) !== 0,
    };
    const own = stated(rights, { mayChange: true, mayDisable: mayDisable(key) });
    if (Object.keys(own).length > 0) this.attributes.push({ name, ...own });
  }
}

/** An application's `auth`. Undefined for what that cannot say: TUAK, and keys that are another application's. */
export function readAka(
  element: Members,
): { auth: NonNullable<Adf["auth"]>; settings: Omit<AkaSettings, "application"> } | undefined {
  const parameters = element.inside(AkaTag.CONFIGURATION)?.inside(AkaTag.PARAMETERS);
  const algorithm = (["milenage", "xor"] as const).find(
    (name) => ALGORITHMS[name].id === parameters?.number(AkaTag.ALGORITHM),
  );
  const known = element.hasOnly(
    ElementTag.HEADER,
    AkaTag.CONFIGURATION,
    AkaTag.SQN_INIT,
    ...Object.values(SQN_MEMBERS),
  );
  if (!parameters || !algorithm || !known) return undefined;
  const k = parameters.required(AkaTag.K, "K", MILENAGE_KEY_LENGTH);
  const hexes = (from: Members, tags: object): object =>
    Object.fromEntries(Object.entries(tags).map(([key, tag]) => [key, from.hex(tag)]));
  const settings = {
    options: parameters.hex(AkaTag.OPTIONS),
    ...hexes(parameters, ALGORITHM_MEMBERS),
    ...hexes(element, SQN_MEMBERS),
    sqnInit: element.inside(AkaTag.SQN_INIT)?.hexes(OCTET_STRING),
  };
  return {
    auth:
      algorithm === "xor"
        ? { k, opc: new Uint8Array(k.length), algorithm }
        : { k, opc: parameters.required(AkaTag.OPC, "OPc", k.length) },
    settings: stated(settings, { options: ALGORITHMS[algorithm].options }),
  };
}
