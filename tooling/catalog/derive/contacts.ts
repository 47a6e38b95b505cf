import { chunks, fromHex, hexOf, lv, toHex } from "../../codec/bytes.js";
import { formatNumber, parseNumber } from "../../codec/phone-number.js";
import type { Scope } from "../../codec/scope.js";
import { choice, type Fields, flag, hex, list, object, text, type ValueOf } from "../../codec/shape.js";
import { ALPHA_FORMS } from "../../codec/text.js";
import { CodingError } from "../../errors/errors.js";
import { MAX_RECORDS } from "../../tree/limits.js";
import { BEARER, EXTENSION_DATA, type Extension, NUMBER, RECORD_DIGITS } from "../coders/dialling.js";
import type { DeriveContext, DerivedFile, Deriver, EfEntry, Piece } from "../entry.js";
import { encodeRecord, onceFor } from "../pieces.js";

/** With its length byte, a subaddress fills two extension records at most (TS 31.102 4.4.2.4). */
const MAX_SUBADDRESS = 2 * EXTENSION_DATA - 1;

const RECORDFUL = new RegExp(`.{1,${RECORD_DIGITS}}`, "g");

const CONTACT = object(
  {},
  {
    name: text("The contact's name."),
    alphabet: choice(ALPHA_FORMS, "Forces a UCS2 form for the name."),
    number: NUMBER,
    subaddress: hex("A called party subaddress's contents, without its IEI and length (TS 24.008 10.5.4.8)."),
    bearer: BEARER,
  },
);
type Contact = ValueOf<typeof CONTACT>;

/** The files that EF_PBR names, by how they are linked. After the first two of each, only those that a layout lists. */
const PARALLEL = ["ADN", "PBC", "SNE", "ANR", "EMAIL", "GRP", "UID", "PURI"];
const POINTED = ["EXT1", "CCP1", "AAS", "GAS"];
const ALWAYS_THERE = 2;

/** The records of EXT1 or CCP1, which contacts point at. */
class PointedRecords {
  readonly pieces: Piece[] = [];

  constructor(
    private readonly entry: EfEntry,
    private readonly context: DeriveContext,
  ) {}

  /**
   * Appends records and returns the first one's number. `record` gets the number of the one after it. The standard
   * lets contacts share records; here none do, as a phone that deletes one contact may free them.
   */
  add<T>(items: readonly T[], scope: Scope, record: (item: T, next?: number) => Fields): number | undefined {
    if (items.length === 0) return undefined;
    const first = this.pieces.length + 1;
    if (this.pieces.length + items.length > MAX_RECORDS) {
      throw new CodingError(
        `the contacts need over ${MAX_RECORDS} records of ${this.entry.name}.`,
        "List fewer contacts.",
      );
    }
    items.forEach((item, index) => {
      const next = index + 1 < items.length ? first + index + 1 : undefined;
      this.pieces.push(encodeRecord(this.entry.coder, record(item, next), scope, this.context));
    });
    return first;
  }
}

/** What stays in the ADN record, and what goes on in EXT1: the digits first, then the subaddress. */
function splitContact({ number = "", subaddress }: Contact, scope: Scope): { number?: string; chain: Extension[] } {
  const at = scope.at("number");
  const parsed = number.trim() === "" ? undefined : at.attempt(() => parseNumber(number, at));
  const [symbols, ...more] = parsed?.symbols.match(RECORDFUL) ?? [];
  const contents = subaddress === undefined ? undefined : fromHex(subaddress);
  if (contents && contents.length > MAX_SUBADDRESS) {
    throw new CodingError(`the subaddress has ${contents.length} bytes.`, `Give up to ${MAX_SUBADDRESS}.`, [
      "subaddress",
    ]);
  }
  const parts = contents ? chunks(lv(contents), EXTENSION_DATA) : [];
  return {
    number: parsed && symbols && formatNumber({ ...parsed, symbols }),
    chain: [...more.map((digits) => ({ digits })), ...parts.map((part) => ({ subaddress: toHex(part) }))],
  };
}

/** Whether the contact may need records of EXT1 or CCP1, whose numbers follow from the contacts before it. */
function mayPoint({ number = "", subaddress, bearer }: Contact): boolean {
  return number.normalize("NFKC").length > RECORD_DIGITS || subaddress !== undefined || bearer !== undefined;
}

type Lookup = (name: string) => EfEntry;

function contactPieces(
  contacts: readonly Contact[],
  named: Lookup,
  scope: Scope,
  context: DeriveContext,
): Record<string, Piece[]> {
  const extensions = new PointedRecords(named("EXT1"), context);
  const capabilities = new PointedRecords(named("CCP1"), context);
  const encode = (contact: Contact, at: Scope): Piece => {
    const record = at.attempt(() => {
      const { number, chain } = splitContact(contact, at);
      const extension = extensions.add(chain, at, (part, next) => ({ ...part, next }));
      const capability = capabilities.add(contact.bearer === undefined ? [] : [contact.bearer], at, (bearer) => ({
        bearer,
      }));
      return { name: contact.name, alphabet: contact.alphabet, number, capability, extension };
    });
    return encodeRecord(named("ADN").coder, record ?? {}, at, context);
  };
  const numbers = contacts.map((contact, index) => {
    const at = scope.at(index);
    return mayPoint(contact) ? encode(contact, at) : onceFor(contact, at, context, () => encode(contact, at));
  });
  return { ADN: numbers, EXT1: extensions.pieces, CCP1: capabilities.pieces };
}

function reference({ name, fid, sfi }: EfEntry, context: DeriveContext): Fields {
  const settings = context.settingsOf(name);
  const inForce = settings?.sfi === undefined ? sfi : (settings.sfi ?? undefined);
  return { kind: name, fid: hexOf(settings?.fid ?? fid, 2), sfi: inForce };
}

/** The files of a phone book, whatever its contacts are. */
interface Plan {
  readonly parallel: readonly EfEntry[];
  readonly pointed: readonly EfEntry[];
  /** The most records that the layout states for a parallel file, or 0. */
  readonly statedCount: number;
  /** The record of EF_PBR. */
  readonly references: Fields;
}

function planOf(named: Lookup, context: DeriveContext): Plan {
  const present = (names: readonly string[]): EfEntry[] =>
    names.filter((name, index) => index < ALWAYS_THERE || context.settingsOf(name)).map(named);
  const [parallel, pointed] = [present(PARALLEL), present(POINTED)];
  const statedCount = Math.max(...parallel.map(({ name }) => context.settingsOf(name)?.recordCount ?? 0));
  const references = Object.freeze({
    parallel: parallel.map((entry) => reference(entry, context)),
    pointed: pointed.map((entry) => reference(entry, context)),
  });
  return { parallel, pointed, statedCount, references };
}

/** A phone book from a list of contacts. `mapped` names the files of DF_TELECOM that can share its storage. */
export function contactsDeriver(files: readonly EfEntry[], mapped?: Readonly<Record<string, EfEntry>>): Deriver {
  const named: Lookup = (name) => {
    const entry = files.find((file) => file.name === name);
    if (!entry) throw new RangeError(`the phone book has no file ${name}`);
    return entry;
  };
  // The cards of a series have one context, and so one plan.
  const plans = new WeakMap<DeriveContext, Plan>();
  const planFor = (context: DeriveContext): Plan => {
    const plan = plans.get(context) ?? planOf(named, context);
    plans.set(context, plan);
    return plan;
  };
  return {
    properties: {
      contacts: list(CONTACT, "The phone book's entries. A number of over 20 digits goes on in EXT1.", {
        max: MAX_RECORDS,
      }),
      ...(mapped && { mapToTelecom: flag("Shares ADN, EXT1 and CCP1 with DF_TELECOM, as 6F3A, 6F4A and 6F4F.") }),
    },
    derive(values, scope, context) {
      const contacts = values.contacts as readonly Contact[] | undefined;
      const at = scope.at(contacts ? "contacts" : "mapToTelecom");
      const links = Object.entries(values.mapToTelecom && mapped ? mapped : {}).map(
        ([linkTo, entry]): DerivedFile => ({ entry, fid: entry.fid, linkTo, scope: scope.at("mapToTelecom") }),
      );
      // A layout that lists EF_PBR and no contacts gives the whole phone book itself.
      if (!contacts && (links.length === 0 || context.settingsOf("PBR"))) return links;
      const { parallel, pointed, statedCount, references } = planFor(context);
      const recordCount = Math.max(contacts?.length ?? 0, statedCount) || undefined;
      const usableCount = statedCount > 0 ? undefined : named("ADN").recordCount;
      const pieces = contacts ? contactPieces(contacts, named, at, context) : {};
      pieces.PBR = [onceFor(references, at, context, () => encodeRecord(named("PBR").coder, references, at, context))];
      const derived = [named("PBR"), ...parallel, ...pointed].map((entry) => ({
        entry,
        fid: entry.fid,
        pieces: pieces[entry.name],
        recordCount: parallel.includes(entry) ? recordCount : undefined,
        usableCount: parallel.includes(entry) ? usableCount : undefined,
        scope: at,
      }));
      return [...derived, ...links];
    },
  };
}
