import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import { fromHex, hexOf, toHex } from "../codec/bytes.js";
import type { Diagnostic } from "../errors/diagnostic.js";
import { CodingError } from "../errors/errors.js";
import { Sw } from "../script/status.js";
import { PowerCut, type SimulatedCard } from "./card.js";
import type { InsertedCard } from "./vpcd.js";

export type MeteredCard = InsertedCard & Pick<SimulatedCard, "cost" | "tear">;

/** Several times the longest short APDU, with a space after each byte. */
const MAX_LINE_LENGTH = 4096;

/** A line beyond the limit is cut just past it, so that input without line ends takes no memory. */
async function* lines(input: Readable): AsyncGenerator<string> {
  let open = "";
  for await (const text of input.setEncoding("utf8")) {
    const whole: string[] = (open + text).split("\n");
    open = whole.pop()?.slice(0, MAX_LINE_LENGTH + 1) ?? "";
    yield* whole;
  }
  yield open;
}

async function answer(card: MeteredCard, request: string): Promise<string> {
  if (request.length > MAX_LINE_LENGTH) throw new CodingError(`the line has over ${MAX_LINE_LENGTH} characters.`);
  const [word, ...rest] = request.trim().toLowerCase().split(/\s+/);
  if (word === "reset" && rest.length === 0) return card.reset().then(() => toHex(card.atr));
  if (word === "cost" && rest.length === 0) {
    const { bytecodes, writes } = await card.cost();
    return `bytecodes=${bytecodes} writes=${writes}`;
  }
  if (word === "tear") {
    if (!/^0*[1-9]\d{0,14}$/.test(rest.join(" "))) throw new CodingError("tear needs the number of a write, from 1.");
    card.tear(Number(rest[0]));
    return "ok";
  }
  try {
    return toHex(await card.exchange(fromHex(request)));
  } catch (error) {
    if (error instanceof PowerCut) return "torn";
    throw error;
  }
}

/**
 * Answers each line of hex, `reset`, `cost` or `tear N` with one. Empty lines and `#` comments get no answer. Any other
 * line is reported and answered 6700, so that a program which waits for its line stays in step. A crash
 * is reported as a warning.
 */
export async function serveLines(
  card: MeteredCard,
  input: Readable,
  output: Writable,
  report: (finding: Diagnostic) => void,
): Promise<void> {
  let line = 0;
  for await (const text of lines(input)) {
    line++;
    const [request = ""] = text.split("#", 1);
    if (request.trim() === "") continue;
    const place = { file: "standard input", line };
    const reply = await answer(card, request).catch((error: unknown) => {
      if (!(error instanceof CodingError)) throw error;
      report({
        severity: "error",
        place,
        message: error.message,
        cure: "Give one APDU in hex, reset, cost or tear N.",
      });
      return hexOf(Sw.WRONG_LENGTH, 2);
    });
    const fault = reply.endsWith(hexOf(Sw.UNKNOWN_FAULT, 2)) && (await card.cost()).fault;
    if (fault) report({ severity: "warning", place, message: `${fault}.` });
    if (output.write(`${reply}\n`)) continue;
    // A reader that has left never drains the pipe.
    if (!output.writable || !(await once(output, "drain").catch(() => false))) return;
  }
}
