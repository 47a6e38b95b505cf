import { equalBytes } from "../../../tooling/codec/bytes.js";
import type { Handler } from "./contents.js";
import { found, refuseIf, Status } from "./files.js";

/** TS 102 221 11.1.9 to 11.1.13. */
export function present(command: "verify" | "change" | "disable" | "enable" | "unblock"): Handler {
  return (card, { p1, p2, data }) => {
    const key = found(card.key(p2), 0x6a88);
    const [secret, counter] =
      command === "unblock" ? ([found(key.puk, 0x6a88), "pukTries"] as const) : ([key, "tries"] as const);
    // TS 31.101 9.6: only the universal PIN may replace the application's.
    const replaced = card.full && command === "disable" && p1 === 0x91 && p2 === 0x01;
    if (replaced) found(card.key(0x11), 0x6a88);
    else refuseIf(p1 || (command === "disable" && (p2 & 0x0f) >= 0x0a), 0x6a86);
    refuseIf(data.length === 0 && (command === "verify" || command === "unblock"), 0x63c0 + key[counter]);
    const changes = command === "change" || command === "unblock";
    refuseIf(data.length !== (changes ? 16 : 8), 0x6700);
    refuseIf(key[counter] === 0, 0x6983);
    refuseIf(command === "enable" && key.enabled, 0x6984);
    refuseIf(command !== "enable" && command !== "unblock" && !key.enabled, 0x6984);
    if (!equalBytes(data.subarray(0, 8), secret.value)) {
      key[counter]--;
      // 14.2.0: the right is lost when the PIN blocks, and no sooner.
      if (key.tries === 0) key.verified = false;
      throw new Status(0x63c0 + key[counter]);
    }
    key[counter] = secret.maxTries;
    Object.assign(key, { tries: key.maxTries, enabled: command !== "disable", verified: true, replaced });
    if (changes) key.value = data.slice(8);
  };
}
