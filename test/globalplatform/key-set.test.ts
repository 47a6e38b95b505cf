import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromHex } from "../../tooling/codec/bytes.js";
import { InputError } from "../../tooling/errors/errors.js";
import { keysFromEnvironment, parseKeyFile } from "../../tooling/globalplatform/key-set.js";
import { mutatedText } from "./mutations.js";

const [ENC, MAC, DEK] = [
  "0123456789ABCDEF0123456789ABCDEF",
  "1032547698BADCFE1032547698BADCFE",
  "AABBCCDDEEFF00112233445566778899",
];
const THREE = { enc: fromHex(ENC), mac: fromHex(MAC), dek: fromHex(DEK) };
const ONE = { enc: THREE.enc, mac: THREE.enc, dek: THREE.enc };

describe("keys from the environment", () => {
  it("takes one key or three, and assumes none", () => {
    expect(keysFromEnvironment({ GP_KEY: ` ${ENC.toLowerCase()}\r\n` })).toEqual(ONE);
    expect(keysFromEnvironment({ GP_KEY: "", GP_KEY_ENC: ENC, GP_KEY_MAC: MAC, GP_KEY_DEK: DEK })).toEqual(THREE);
    expect(keysFromEnvironment({ GP_KEY: ENC, GP_KEY_VER: "0x30", GP_KEY_KDF: "VISA2" })).toEqual({
      ...ONE,
      version: 48,
      diversification: "visa2",
    });
    expect(keysFromEnvironment({})).toBeUndefined();
  });

  it.each([
    [{ GP_KEY: ENC.slice(2) }, "GP_KEY: the key has 15 bytes."],
    [{ GP_KEY: `${ENC.slice(1)}O` }, "GP_KEY: character 32 is not a hex digit."],
    [{ GP_KEY: ENC, GP_KEY_MAC: MAC }, "GP_KEY_MAC: a single key is given too."],
    [{ GP_KEY_ENC: ENC }, "GP_KEY_ENC: it comes without GP_KEY_MAC and GP_KEY_DEK."],
    [{ GP_KEY_ENC: ENC, GP_KEY_MAC: MAC + MAC, GP_KEY_DEK: DEK }, "GP_KEY_MAC: the key's length differs"],
    [{ GP_KEY: ENC, GP_KEY_VER: "256" }, "GP_KEY_VER: this is no key version."],
    [{ GP_KEY: ENC, GP_KEY_KDF: MAC }, "GP_KEY_KDF: this is no diversification scheme."],
  ])("refuses %j without quoting a key", (env, message) => {
    expect(() => keysFromEnvironment(env)).toThrow(message);
    expect(() => keysFromEnvironment(env)).not.toThrow(/[\dA-F]{8}/i);
  });
});

describe("key files", () => {
  it.each([
    `format = 1\nenc=${ENC}\nmac=${MAC}\ndek=${DEK}\n`,
    `# Test cards\nexport GP_KEY_ENC="${ENC}"\nexport GP_KEY_MAC='${MAC}'\n\nGP_KEY_DEK=${DEK} # last`,
    `KIC1: ${ENC.replace(/../g, "$& ")}\nKID1: 0x${MAC}\nKIK1: ${DEK.match(/../g)?.join(":")}`,
  ])("reads the forms that people keep keys in", (text) => {
    expect(parseKeyFile(text, "keys")).toEqual(THREE);
  });

  it("reads a key that stands alone, also when it starts like a name", () => {
    expect(parseKeyFile(`${ENC}\nversion: 32`, "keys")).toEqual({ ...ONE, version: 32 });
    expect(parseKeyFile(DEK.match(/../g)?.join(":") ?? "", "keys").enc).toEqual(THREE.dek);
  });

  it.each([
    [`kic1=${ENC}\nkic2=${MAC}`, "keys:2: line 1 gives enc already."],
    [`\n${ENC}=enc`, "keys:2: the line sets nothing that is known."],
    [`format=2\nwhatever=${ENC}`, "keys:1: the key file is not of format 1"],
    [`kic=${ENC}`, "keys:1: the file has no line for mac or dek."],
    ["# nothing", "keys: the file holds no key."],
  ])("names the line of a fault", (text, message) => {
    expect(() => parseKeyFile(text, "keys")).toThrow(message);
  });

  it("gives usable keys, or an error that quotes none, for any damaged file", () => {
    const property = fc.property(mutatedText(`kic=${ENC}\nkid=${MAC}\nkik=${DEK}\nversion=0x20\nkdf=emv\n`), (text) => {
      let keys: ReturnType<typeof parseKeyFile>;
      try {
        keys = parseKeyFile(text, "keys");
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(String(error)).not.toMatch(/[\dA-F]{8}/i);
        return;
      }
      expect([keys.enc.length, keys.mac.length, keys.dek.length]).toEqual([16, 16, 16]);
    });
    fc.assert(property, { numRuns: 500 });
  });
});
