import { fromHex } from "../codec/bytes.js";
import { decodeTextFile } from "../codec/text-file.js";
import { CodingError, InputError, UsageError } from "../errors/errors.js";
import { readInput } from "../system/input.js";

const MAX_KEY_FILE_BYTES = 1024;

export function readTransportKey(file: string): Uint8Array {
  // This is the key itself, which an error about a missing file would repeat.
  if (/^[\da-f]{32,}$/i.test(file)) {
    throw new UsageError("--transport-key takes a file that holds the key, since others can see a command line.");
  }
  try {
    return fromHex(decodeTextFile(readInput(file, "a transport key", MAX_KEY_FILE_BYTES, "--transport-key"), { file }));
  } catch (error) {
    if (!(error instanceof CodingError)) throw error;
    throw new InputError({
      place: { file },
      message: error.message,
      cure: "The file holds the key in hex, and no more.",
    });
  }
}
