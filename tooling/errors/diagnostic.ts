/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** One finding: where, what, and how to mend it. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly place?: Place;
  /** What the finding is about, such as `TELECOM/ICE_DN record 2`. */
  readonly subject?: string;
  readonly message: string;
  readonly cure?: string;
  /** The layout parameter whose value the finding is about. */
  readonly parameter?: string;
}

/** Turns offsets in a text into places. */
export function placeFinder(text: string, file: string): (offset: number) => Place {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

export function formatPlace({ file, line, column }: Place): string {
  return [file, line, line === undefined ? undefined : column].filter((part) => part !== undefined).join(":");
}

/** Spells out control characters, so that a user's text cannot add a line or drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );
}

export function formatDiagnostic({ severity, place, subject, message, cure }: Diagnostic): string {
  const lead = [place && formatPlace(place), severity === "warning" && "warning:", subject].filter(Boolean).join(" ");
  const first = lead === "" ? message : `${lead.replace(/:$/, "")}: ${message}`;
  return cure === undefined ? printable(first) : `${printable(first)}\n  ${printable(cure)}`;
}
