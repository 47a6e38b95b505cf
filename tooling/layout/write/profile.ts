import { toHex } from "../../codec/bytes.js";
import { type Fields, isFields, type Value } from "../../codec/shape.js";
import { DOMAIN_KEYS, type EsimSettings } from "../../tree/esim.js";
import { digitsOfKey, keyName, USUAL_PUK_TRIES, USUAL_TRIES } from "../../tree/keys.js";
import type { Adf, CardTree, Key } from "../../tree/tree.js";
import { pukParameter } from "./pins.js";
import { Block, type Line } from "./spelling.js";

function changed(block: Block, key: string, change: (line: Line) => Line): Block {
  return new Block(block.lines.map((line) => (line.key === key ? change(line) : line)));
}

function within(change: (block: Block) => Block): (line: Line) => Line {
  return (line) => (line.value instanceof Block ? { ...line, value: change(line.value) } : line);
}

/**
 * Writes what a profile has and a card's dump lacks. Each identity and key becomes a parameter whose default is the
 * profile's value, so that the layout builds as it is, and `--set` or a batch can change it.
 */
export class ProfileWriter {
  private readonly defaults = new Map<string, string>();

  constructor(
    private readonly tree: CardTree,
    /** An application's key in the layout, by its AID. */
    private readonly labelOf: (aid: string) => string,
  ) {}

  /** The layout's sections, from those that a dump without keys would get. */
  sections(pins: Block, files: Block): Line[] {
    const identity = (name: string) =>
      within((file) =>
        changed(file, "content", (line) =>
          typeof line.value === "string" ? { ...line, value: this.parameter(name, line.value), verbatim: true } : line,
        ),
      );
    const identified = changed(
      changed(files, "ICCID", identity("iccid")),
      "USIM",
      within((usim) => changed(usim, "IMSI", identity("imsi"))),
    );
    const keys = new Map(this.tree.keys.map((key) => [keyName(key.reference), key]));
    const lines = pins.lines.map((line) => this.keyLine(line, keys.get(line.key)));
    return this.keyedSections(new Block(lines), identified, this.tree.adfs);
  }

  /** The sections, with the `auth` of these applications as parameters. */
  keyedSections(pins: Block, plain: Block, adfs: readonly Adf[]): Line[] {
    const files = adfs.reduce(
      (block, adf) =>
        changed(
          block,
          this.labelOf(toHex(adf.aid)),
          within((own) => this.withAuth(own, adf)),
        ),
      plain,
    );
    const esim = this.tree.esim && this.esimBlock(this.tree.esim);
    const defaults = [...this.defaults].map(([key, value]) => ({ key, value }));
    const sections = { defaults: defaults.length > 0 ? new Block(defaults) : undefined, pins, files, esim };
    return Object.entries(sections).flatMap(([key, value]) => (value ? { key, value, spaced: true } : []));
  }

  /** Applications with the same key share its parameter. */
  private parameter(wish: string, value: string): string {
    let name = wish;
    for (let count = 2; (this.defaults.get(name) ?? value) !== value; count++) name = `${wish}_${count}`;
    this.defaults.set(name, value);
    return `\${${name}}`;
  }

  private keyLine(line: Line, key: Key | undefined): Line {
    if (!key) return { ...line, value: { value: `\${${line.key}?}` } };
    const { value, enabled, maxTries, puk } = key;
    const [digits, pukDigits] = [
      digitsOfKey(value),
      puk && !puk.value.includes(0xff) ? digitsOfKey(puk.value) : undefined,
    ];
    const secret = this.parameter(line.key, digits ?? toHex(value));
    const unblocking = puk && this.parameter(pukParameter(line.key), pukDigits ?? toHex(puk.value));
    const fields = {
      [digits ? "value" : "hex"]: secret,
      puk: unblocking && (pukDigits ? unblocking : { hex: unblocking }),
      enabled: enabled ? undefined : false,
      tries: maxTries === USUAL_TRIES ? undefined : maxTries,
      pukTries: puk?.maxTries === USUAL_PUK_TRIES ? undefined : puk?.maxTries,
    };
    return { ...line, value: fields };
  }

  private withAuth({ lines }: Block, { auth }: Adf): Block {
    const others = lines.filter(({ key }) => key !== "auth");
    if (!auth) return new Block(others);
    const k = this.parameter("k", toHex(auth.k));
    const value = auth.algorithm
      ? { algorithm: auth.algorithm, k }
      : auth.op
        ? { k, op: this.parameter("op", toHex(auth.op)) }
        : { k, opc: this.parameter("opc", toHex(auth.opc)) };
    return new Block([{ key: "auth", value, verbatim: true }, ...others]);
  }

  private esimBlock({ securityDomain, ...rest }: EsimSettings): Block {
    const named = (item: Value): Value =>
      isFields(item) && typeof item.application === "string"
        ? { ...item, application: this.labelOf(item.application) }
        : item;
    const linesOf = (fields: Fields): Line[] =>
      Object.entries(fields).flatMap(([key, value]) =>
        value === undefined ? [] : { key, value: Array.isArray(value) ? value.map(named) : value, verbatim: true },
      );
    if (!securityDomain) return new Block(linesOf(rest));
    const keys = securityDomain.keys.map((set) => {
      const parameters = DOMAIN_KEYS.flatMap((part) =>
        set[part] ? [[part, this.parameter(`${part}${set.version}`, set[part])]] : [],
      );
      return { ...set, ...Object.fromEntries(parameters) };
    });
    return new Block([
      { key: "securityDomain", value: new Block(linesOf({ ...securityDomain, keys })) },
      ...linesOf(rest),
    ]);
  }
}
