import { fromHex } from "../codec/bytes.js";
import type { Diagnostic } from "../errors/diagnostic.js";
import { CodingError, InputError, UsageError } from "../errors/errors.js";
import type { GpKeys } from "../globalplatform/key-set.js";
import { readCounter, readDiversificationData } from "../globalplatform/prediction.js";
import type { WrapOptions } from "../globalplatform/wrap.js";
import type { Layout, Parameter, ParameterValues } from "../layout/layout.js";
import type { Artifacts } from "../targets/artifacts.js";
import { wrapArtifacts } from "../targets/wrapped.js";
import { extraColumn, gpColumns, type Widened, withColumns } from "./gp-columns.js";
import { plainName } from "./list/list.js";

/** What all cards share. The list's columns KIC, KID, KIK, `gp_counter` and `gp_kdd` give the rest. */
export interface BatchWrapOptions extends Pick<WrapOptions, "protocol" | "domain"> {
  /** Master keys, or the keys of all cards where the list has none. */
  readonly keys?: GpKeys;
  /** Also chooses among the list's key sets. */
  readonly keyVersion?: number;
  readonly counter?: number;
}

/** Wraps one card's artifacts under that card's keys and counter. */
export type Wrapper = (artifacts: Artifacts) => Artifacts;

const COUNTER = "gp_counter";
const DIVERSIFICATION_DATA = "gp_kdd";

const SHARED_KEYS: Diagnostic = {
  severity: "warning",
  subject: "--wrap",
  message: "all cards have the same GlobalPlatform keys, so the secure channel does not tie a script to its card.",
  cure: "Give each card its own: columns KIC, KID and KIK, or master keys with --gp-kdf.",
};

function readCell<Value>(row: ParameterValues, parameter: string, read: (text: string) => Value): Value | undefined {
  const text = row[parameter];
  try {
    return text === undefined ? undefined : read(text);
  } catch (error) {
    if (!(error instanceof CodingError)) throw error;
    throw new InputError({ parameter, message: error.message, cure: error.cure });
  }
}

/** Takes each card's keys and counter from its row. They reach no file of the batch. */
export class Wrapping {
  /** The layout, with the columns that only the wrapping reads as further parameters. */
  readonly layout: Layout;
  readonly warnings: readonly Diagnostic[];
  private readonly keyColumns: readonly Parameter[];
  /** What a row has for the layout itself. */
  readonly layoutValues: Widened["ownValues"];

  constructor(
    private readonly options: BatchWrapOptions,
    layout: Layout,
    names: readonly string[],
  ) {
    const { keys, keyVersion = keys?.version, counter } = options;
    const has = (name: string): boolean => names.some((title) => plainName(title) === plainName(name));
    this.keyColumns = keys?.diversification ? [] : gpColumns(names, keyVersion ?? 1);
    if (!keys && this.keyColumns.length === 0) {
      const cure = "Add the columns KIC, KID and KIK, or give master keys by --gp-keys and --gp-kdf.";
      throw new UsageError(`--wrap needs each card's GlobalPlatform keys.\n  ${cure}`);
    }
    if (has(COUNTER) === (counter !== undefined)) {
      const cure = `Give either a column ${COUNTER}, or --gp-counter for all. It is 0 for keys that were never used.`;
      throw new UsageError(`--wrap needs one sequence counter for each card.\n  ${cure}`);
    }
    if (keys?.diversification && !has(DIVERSIFICATION_DATA)) {
      throw new UsageError(
        `Master keys need each card's diversification data.\n  Add a column ${DIVERSIFICATION_DATA}.`,
      );
    }
    const others = [COUNTER, DIVERSIFICATION_DATA].filter(has).map((name) => extraColumn(name, [], false));
    const widened = withColumns(layout, [...this.keyColumns, ...others]);
    this.layout = widened.layout;
    this.layoutValues = widened.ownValues;
    this.warnings = this.keyColumns.length > 0 || keys?.diversification ? [] : [SHARED_KEYS];
  }

  /** Whether it gives one of the keys that the scripts are wrapped under. */
  isKey(parameter: Parameter): boolean {
    return this.keyColumns.some(({ name }) => name === parameter.name);
  }

  wrapperFor(row: ParameterValues): Wrapper {
    const { protocol, domain, keyVersion } = this.options;
    const [enc, mac, dek] = this.keyColumns.map(({ name }) => readCell(row, name, fromHex));
    const keys = enc && mac && dek ? { enc, mac, dek } : this.options.keys;
    const counter = readCell(row, COUNTER, readCounter) ?? this.options.counter;
    if (!keys || counter === undefined) throw new RangeError("a row lacks a cell that is required");
    const diversificationData = readCell(row, DIVERSIFICATION_DATA, readDiversificationData);
    const version = keyVersion ?? this.options.keys?.version;
    return (artifacts) =>
      wrapArtifacts(artifacts, { protocol, domain, keys: { ...keys, version }, counter, diversificationData });
  }
}
