import { createHash, type Hash } from "node:crypto";
import * as fs from "node:fs";
import { basename } from "node:path";
import type { ManifestEntry } from "../system/manifest.js";
import { SECRET_MODE } from "../system/output.js";

const BUFFER_SIZE = 1 << 20;
/** The most bytes that UTF-8 takes for one UTF-16 unit. */
const BYTES_A_CHARACTER = 3;
/** Encoding a line costs about as much as encoding ten, so lines are gathered up to this many characters. */
const TEXT_AT_ONCE = 2048;

/** A secret file that grows a card at a time. */
export class StreamFile {
  private readonly descriptor: number;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_SIZE);
  private readonly hash: Hash = createHash("sha256");
  private text = "";
  private used = 0;
  private total = 0;
  private open = true;

  constructor(readonly path: string) {
    this.descriptor = fs.openSync(path, "wx+", SECRET_MODE);
  }

  write(content: string | Uint8Array): void {
    if (typeof content === "string") {
      this.text += content;
      if (this.text.length >= TEXT_AT_ONCE) this.encodeText();
    } else {
      this.encodeText();
      this.writeBytes(content);
    }
  }

  /** Appends all of this file to another, and removes it. */
  moveInto(other: StreamFile): void {
    this.flush();
    for (let position = 0, count = -1; count !== 0; position += count) {
      count = fs.readSync(this.descriptor, this.buffer, 0, BUFFER_SIZE, position);
      other.write(this.buffer.subarray(0, count));
    }
    this.close();
    fs.rmSync(this.path);
  }

  /** The keys may exist nowhere else, so they reach the disk before the batch counts as made. */
  finish(): ManifestEntry {
    this.flush();
    fs.fsyncSync(this.descriptor);
    this.close();
    return { name: basename(this.path), bytes: this.total, sha256: this.hash.digest("hex"), secret: true };
  }

  close(): void {
    if (this.open) fs.closeSync(this.descriptor);
    this.open = false;
  }

  private encodeText(): void {
    if (this.text === "") return;
    if (this.used + this.text.length * BYTES_A_CHARACTER > BUFFER_SIZE) this.writeBytes(Buffer.from(this.text));
    else this.used += this.buffer.write(this.text, this.used);
    this.text = "";
  }

  private writeBytes(bytes: Uint8Array): void {
    if (this.used + bytes.length > BUFFER_SIZE) this.emptyBuffer();
    if (bytes.length > BUFFER_SIZE) this.put(bytes);
    else {
      this.buffer.set(bytes, this.used);
      this.used += bytes.length;
    }
  }

  private flush(): void {
    this.encodeText();
    this.emptyBuffer();
  }

  private emptyBuffer(): void {
    this.put(this.buffer.subarray(0, this.used));
    this.used = 0;
  }

  private put(bytes: Uint8Array): void {
    fs.writeFileSync(this.descriptor, bytes);
    this.hash.update(bytes);
    this.total += bytes.length;
  }
}
