import type { Diagnostic } from "../../errors/diagnostic.js";
import { UsageError } from "../../errors/errors.js";
import type { FlashContext } from "./steps.js";

/** A default applet answers in place of a UICC's own MF, so a phone would no longer find its SIM. */
export async function allowHidingMf(
  { confirm, dryRun }: Pick<FlashContext, "confirm" | "dryRun">,
  option = "--card-reset",
): Promise<Diagnostic> {
  const message = "The card has an MF of its own, and with Card Reset the applet may hide it from every phone.";
  if (dryRun || (await confirm?.(`${message} Go on?`))) return { severity: "warning", message };
  throw new UsageError(`${message}\n  Leave out ${option}, or add --yes. Nothing was written.`);
}
