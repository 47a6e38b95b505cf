import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FileWriter } from "../../tooling/batch/file-writer.js";
import { manifestEntry } from "../../tooling/system/manifest.js";
import { scratch } from "../support/scratch.js";

/** They come faster than a thread starts, so that both threads get some. */
const FILES = Array.from({ length: 60 }, (_, index) => ({
  name: `${index}.der`,
  content: Buffer.alloc(index === 7 ? 1_500_000 : 100_000 + index, index),
  secret: index % 2 === 0,
}));

test("files are reported in order with their own hashes, whichever thread wrote them", async () => {
  const [folder, entries] = [scratch({}), []];
  const writer = new FileWriter(folder, (some) => entries.push(...some));
  for (const file of FILES) writer.add(file);
  await writer.finish();
  expect(entries).toEqual(FILES.map(manifestEntry));
  expect(FILES.filter(({ name, content }) => !readFileSync(join(folder, name)).equals(content))).toEqual([]);
});

test.for([0, 40, 59])("a failure to write file %i reaches the caller", async (index) => {
  const writer = new FileWriter(scratch({ [`${index}.der`]: "taken" }), () => {});
  const writing = async () => {
    for (const file of FILES) writer.add(file);
    await writer.finish();
  };
  await expect(writing()).rejects.toMatchObject({ code: "EEXIST", syscall: "open" });
  await writer.stop();
});
