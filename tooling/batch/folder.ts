import { createHash, randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../errors/errors.js";
import { errorCode } from "../system/input.js";
import { MANIFEST_NAME, type ManifestEntry, type NamedFile, sha256 } from "../system/manifest.js";
import { writeFailure } from "../system/output.js";
import { isRunning, makeFolder } from "../system/staging.js";
import { FileWriter } from "./file-writer.js";
import { StreamFile } from "./stream-file.js";

const FOLDER_MODE = 0o700;
const SUFFIX = ".partial";

/**
 * The report names so many of the first files, and the key files. One hash of all files' hashes stands for the rest.
 */
const SAMPLE_FILES = 200;

interface Contents {
  readonly files: readonly ManifestEntry[];
  readonly fileCount: number;
  readonly digest: string;
}

function taken(path: string): InputError {
  const message =
    "this exists already and is no empty folder. A batch never overwrites: it may hold the only copy of keys.";
  return new InputError({ place: { file: path }, message, cure: "Give --output a new folder." });
}

/** The real path of a place that one rename can fill. */
function checkDestination(path: string): string {
  const present = fs.statSync(resolve(path), { throwIfNoEntry: false });
  if (!present) return resolve(path);
  if (!present.isDirectory() || fs.readdirSync(resolve(path)).length > 0) throw taken(path);
  const real = fs.realpathSync(resolve(path));
  if (real !== process.cwd() && present.dev === fs.statSync(dirname(real)).dev) return real;
  const message = "a batch appears as a whole folder, which cannot replace the current folder or a mounted one.";
  throw new InputError({ place: { file: path }, message, cure: "Give --output a new folder inside it." });
}

/** A run that was killed leaves its hidden folder, with keys of cards that never came to be. */
function removeLeftovers(parent: string, prefix: string): void {
  for (const name of fs.readdirSync(parent)) {
    const pid = name.startsWith(prefix) && name.endsWith(SUFFIX) ? Number.parseInt(name.slice(prefix.length), 10) : 0;
    if (!(pid > 0) || isRunning(pid)) continue;
    // Its run may live on in another container, where we cannot see it. The rename makes that run fail as a whole,
    // where removing the files one by one could let it finish with some missing.
    const claimed = join(parent, `${prefix}${pid}-${randomBytes(4).toString("hex")}${SUFFIX}`);
    fs.renameSync(join(parent, name), claimed);
    fs.rmSync(claimed, { recursive: true, force: true });
  }
}

/** A batch's output folder. It is filled under a hidden name, and appears by one rename or not at all. */
export class Folder {
  private readonly destination: string;
  private readonly staging: string;
  private readonly firstCreated?: string;
  private readonly streams: { name: string; file: StreamFile; header?: () => string }[] = [];
  private readonly opened: StreamFile[] = [];
  private entries?: StreamFile;
  private readonly sample: ManifestEntry[] = [];
  private readonly hashes = createHash("sha256");
  readonly files: FileWriter;
  fileCount = 0;

  constructor(private readonly path: string) {
    try {
      this.destination = checkDestination(path);
      const [parent, host] = [dirname(this.destination), sha256(hostname()).slice(0, 8)];
      const prefix = `.${basename(this.destination)}.${host}.`;
      this.firstCreated = makeFolder(parent);
      removeLeftovers(parent, prefix);
      this.staging = join(parent, `${prefix}${process.pid}-${randomBytes(4).toString("hex")}${SUFFIX}`);
      fs.mkdirSync(this.staging, { mode: FOLDER_MODE });
      this.files = new FileWriter(this.staging, (entries) => this.list(entries));
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** Turns a failure of the disk into a message. */
  explain(error: unknown): unknown {
    return error instanceof Error && "syscall" in error ? writeFailure(this.path, error) : error;
  }

  /** `header` is asked for at the end, and goes before all that was written. */
  stream(name: string, header?: () => string): StreamFile {
    const file = this.open(header ? name + SUFFIX : name);
    this.streams.push({ name, file, header });
    return file;
  }

  /**
   * Writes the report and the manifest, and makes the folder appear. `empty` is the manifest with no file listed, and
   * `report` gets the other files once they are finished.
   */
  async commit(empty: string, report: (contents: Contents) => NamedFile): Promise<void> {
    await this.files.finish();
    for (const { name, file, header } of this.streams) {
      const whole = header ? this.open(name) : file;
      if (header) {
        whole.write(header());
        file.moveInto(whole);
      }
      this.list([whole.finish()], true);
    }
    const { name, content } = report({
      files: this.sample,
      fileCount: this.fileCount,
      digest: this.hashes.copy().digest("hex"),
    });
    const page = this.open(name);
    page.write(content);
    this.list([page.finish()]);
    const manifest = this.open(MANIFEST_NAME);
    const end = empty.lastIndexOf("]");
    manifest.write(empty.slice(0, end));
    this.entries?.moveInto(manifest);
    manifest.write(`\n  ${empty.slice(end)}`);
    manifest.finish();
    try {
      // Removing fails for a folder that another run has filled meanwhile, and so does renaming on to one.
      if (fs.existsSync(this.destination)) fs.rmdirSync(this.destination);
      fs.renameSync(this.staging, this.destination);
    } catch (error) {
      throw ["ENOTEMPTY", "EEXIST", "ENOTDIR"].includes(errorCode(error) ?? "") ? taken(this.path) : error;
    }
  }

  /** Leaves the disk as it was. */
  async discard(): Promise<void> {
    await this.files.stop();
    for (const file of this.opened) file.close();
    fs.rmSync(this.staging, { recursive: true, force: true });
    try {
      for (let folder = dirname(this.staging); this.firstCreated && folder.startsWith(this.firstCreated); ) {
        fs.rmdirSync(folder);
        folder = dirname(folder);
      }
    } catch {
      // Another run has put its own batch there.
    }
  }

  private open(name: string): StreamFile {
    const file = new StreamFile(join(this.staging, name));
    this.opened.push(file);
    return file;
  }

  /** The manifest may list millions of files, so its entries wait on the disk. */
  private list(entries: readonly ManifestEntry[], isStream = false): void {
    this.sample.push(...(isStream ? entries : entries.slice(0, Math.max(0, SAMPLE_FILES - this.sample.length))));
    this.hashes.update(entries.map(({ sha256: hash }) => `${hash}\n`).join(""));
    this.entries ??= this.open(MANIFEST_NAME + SUFFIX);
    // Each entry gets a line. A quotation mark within a name is escaped, so no name can look like an entry's start.
    const lines = JSON.stringify(entries).slice(1, -1).replaceAll('{"name":', '\n    {"name":');
    this.entries.write(this.fileCount > 0 ? `,${lines}` : lines);
    this.fileCount += entries.length;
  }
}
