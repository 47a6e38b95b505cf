import { createHash } from "node:crypto";
import type { FileSystem } from "../../card/terminal/file-system.js";
import { fromHex } from "../../codec/bytes.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import type { GpKeys } from "../../globalplatform/key-set.js";
import type { KeyParameter } from "../../layout/key-parameters.js";
import type { CardSeries, Layout, ParameterValues } from "../../layout/layout.js";
import { isAdm, KEY_REFERENCES } from "../../tree/keys.js";
import type { CardTree } from "../../tree/tree.js";
import { columnTests, planSources, type SourceOptions } from "../columns.js";
import { withFileKeys } from "../file-keys.js";
import { ListFindings } from "../findings.js";
import { extraColumn, gpColumns, withColumns } from "../gp-columns.js";
import { fileChunks } from "../list/file.js";
import { type CardList, noCards, plainName, tooManyCards } from "../list/list.js";
import { readCardList } from "../list/read.js";
import { hasRole, meaningOf } from "../names.js";
import { RowReader } from "../rows.js";
import type { TransportKey } from "../transport-key.js";

/** Every row is held in memory, since the cards may be inserted in any order. */
const MAX_CARDS = 100_000;

export interface StackOptions extends Pick<SourceOptions, "values" | "fallbacks" | "writeKeys"> {
  readonly encoding?: string;
  readonly sheet?: string;
  readonly transportKey?: TransportKey;
  /** The layout's PINs and ADM keys are only presented, so a row's own take the place of literal ones. */
  readonly presentsKeys?: boolean;
  /** Takes GlobalPlatform keys from the rows: those with this number if there are any, or else the first. */
  readonly gpKeySet?: number;
}

export interface StackCard {
  readonly iccid: string;
  readonly gpKeys?: GpKeys;
  /** The list's other PIN and ADM columns are the SIM's own keys, so the tree for the `applet` leaves them out. */
  tree(fileSystem?: FileSystem): CardTree;
}

/** The cards of a list, by ICCID. Every row has been checked. */
export interface Stack {
  readonly cards: ReadonlyMap<string, StackCard>;
  readonly warnings: readonly Diagnostic[];
}

/** The PIN and ADM keys that the list has a column for, and no parameter of the layout takes. */
function listedKeys({ parameters }: Layout, names: readonly string[]): KeyParameter[] {
  const taken = (title: string, name: string): boolean =>
    parameters.some((one) => hasRole(one, name) || [name, plainName(title)].includes(plainName(one.name)));
  const keys = names.flatMap((title): KeyParameter[] => {
    const { name, coding = "digits" } = meaningOf(title);
    const isWanted = name === "pin1" || isAdm(KEY_REFERENCES.get(name) ?? 0);
    return isWanted && !taken(title, name) ? [{ name, coding }] : [];
  });
  // Where a key has a column of each coding, hex wins: it can spell any key, and digits cannot.
  return keys.filter(
    ({ name, coding }) => coding === "hex" || !keys.some((one) => one.name === name && one.coding === "hex"),
  );
}

function treeOf(layout: Layout, values: ParameterValues): CardTree {
  const own = Object.entries(values).filter(([name]) => layout.parameters.some((parameter) => parameter.name === name));
  return layout.resolve(Object.fromEntries(own)).tree;
}

/** `plain` is the layout without the parameters that only the list's keys need. */
async function readRows(layout: Layout, plain: Layout, list: CardList, options: StackOptions): Promise<Stack> {
  const iccid = layout.parameters.find((parameter) => hasRole(parameter, "iccid"));
  const gp = gpColumns(list.header.cells, options.gpKeySet);
  const extra = [...(iccid ? [] : [extraColumn("iccid", [{ kind: "iccid" }], false)]), ...gp];
  const { layout: wider, ownValues } = withColumns(layout, extra);
  const findings = new ListFindings(list);
  const plan = planSources(wider, list, { ...options, cannotGenerate: true }, findings);
  const reader = new RowReader(wider, list, plan, findings, options.transportKey);
  const cards = new Map<string, StackCard>();
  let series: CardSeries | undefined;
  for await (const row of list.rows) {
    const all = reader.isCard(row) ? reader.read(row) : undefined;
    if (!all) continue;
    if (cards.size === MAX_CARDS) {
      throw tooManyCards(list, row, `${MAX_CARDS} cards, the limit for a stack`);
    }
    const values = ownValues(all);
    const report = (finding: Diagnostic): void => {
      const source = plan.sources.find(({ parameter }) => parameter.name === finding.parameter);
      if (source?.column !== undefined) findings.addFromLayout(finding, row.line, source.column);
      else if (cards.size === 0) findings.note(finding);
      else if (finding.severity === "error") findings.addFromLayout(finding, row.line);
    };
    try {
      if (!series) {
        series = layout.series(values);
        series.warnings.forEach(report);
      } else (series.modelled(values) ?? layout.resolve(values)).warnings.forEach(report);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      error.diagnostics.forEach(report);
      if (!series) findings.throwErrors();
    }
    const [enc, mac, dek] = gp.map(({ name }) => fromHex(all[name] ?? ""));
    const digits = all[iccid?.name ?? "iccid"] ?? "";
    cards.set(digits, {
      iccid: digits,
      gpKeys: enc && mac && dek && { enc, mac, dek },
      tree: (fileSystem) => treeOf(fileSystem === "applet" ? plain : layout, values),
    });
  }
  findings.throwErrors();
  if (cards.size === 0) throw noCards(list);
  return { cards, warnings: findings.warnings };
}

/** Reads and checks a whole list before any card is touched. `load` gives the layout, with these keys as parameters. */
export async function readStack(
  load: (keys: readonly KeyParameter[]) => Promise<Layout>,
  file: string,
  options: (layout: Layout) => StackOptions,
): Promise<Stack> {
  const plain = await load([]);
  const { encoding, sheet, presentsKeys } = options(plain);
  const chunks = fileChunks(file);
  let list: CardList | undefined;
  try {
    list = await readCardList(chunks, file, { ...columnTests(plain), encoding, sheet });
    const keys = presentsKeys ? listedKeys(plain, list.header.cells) : [];
    const layout = keys.length > 0 ? await load(keys) : plain;
    return await readRows(withFileKeys(layout), plain, list, options(layout));
  } finally {
    list?.close?.();
    await chunks.return(undefined);
  }
}

/** Stands for all that a card gets, but for the values of its PINs and ADM keys, which a hash would give away. */
export function fingerprintOf({ mf, adfs, keys }: CardTree, job: unknown): string {
  const disabled = keys.filter(({ enabled }) => !enabled).map(({ reference }) => reference);
  const text = JSON.stringify([mf, adfs, disabled, job], (_, value) =>
    value instanceof Uint8Array ? [...value] : value,
  );
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}
