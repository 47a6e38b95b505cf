import { TextDecoder } from "node:util";
import { SaxesParser } from "saxes";
import { damaged } from "./zip.js";

/** What a workbook's XML is scanned for. Names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attribute: (name: string) => string | undefined): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** A cell holds at most 32,767 characters, and XML may spell each as an entity of ten. */
const MAX_TOKEN_LENGTH = 1 << 20;
const MAX_DEPTH = 256;

/** A cell's text with its next piece. */
export function longerText(text: string, more: string): string {
  if (text.length + more.length > MAX_TOKEN_LENGTH) throw damaged();
  return text + more;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** A part is in UTF-8, or in UTF-16 with a mark (ECMA-376 part 2, 8.1.4). */
function decoderFor([first]: Uint8Array): TextDecoder {
  return new TextDecoder(first === 0xff ? "utf-16le" : first === 0xfe ? "utf-16be" : "utf-8");
}

/** Parses XML, and yields after each chunk so that the caller can take what was found. */
export async function* scanXml(chunks: AsyncIterable<Uint8Array>, handler: XmlHandler): AsyncGenerator<void> {
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  let attributes: Readonly<Record<string, string>> = {};
  let decoder: TextDecoder | undefined;
  // The parser holds each token whole and every open tag, so both are bounded.
  let [depth, sinceTag] = [0, 0];
  const attribute = (wanted: string): string | undefined => {
    if (attributes[wanted] !== undefined) return attributes[wanted];
    for (const name in attributes) if (localName(name) === wanted) return attributes[name];
    return undefined;
  };
  parser.on("error", () => {
    throw damaged();
  });
  parser.on("opentag", (tag) => {
    if (++depth > MAX_DEPTH) throw damaged();
    [attributes, sinceTag] = [tag.attributes, 0];
    handler.open(localName(tag.name), attribute);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    handler.close?.(localName(name));
  });
  for (const event of ["text", "cdata"] as const) parser.on(event, (text: string) => handler.text?.(text));
  for await (const chunk of chunks) {
    decoder ??= decoderFor(chunk);
    if (sinceTag > MAX_TOKEN_LENGTH) throw damaged();
    sinceTag += chunk.length;
    parser.write(decoder.decode(chunk, { stream: true }));
    yield;
  }
  parser.close();
}

export async function readXml(chunks: AsyncIterable<Uint8Array>, handler: XmlHandler): Promise<void> {
  for await (const _ of scanXml(chunks, handler));
}
