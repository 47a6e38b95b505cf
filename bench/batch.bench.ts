import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { parseDocument } from "yaml";
import { packagePath } from "../tooling/system/package-files.js";
import { type Cells, contact, identity, keys, writeCsv, writeWorkbook } from "./batch-lists.js";
import { type Benchmark, type Figure, median, milliseconds, mustRun, race, skipped } from "./measure.js";

const CLI = packagePath("dist", "cli.js");
const SPEED = "eSIM profiles with their own ICCID, IMSI, K and OPc, a file each";
const REAL_CARD = packagePath("..", "shared", "data", "real-card.script");
const ROUNDS = 3;
/** Enough for some seconds each, of which Node's compiler needs the first to warm up. */
const Cards = { OURS: 100_000, PYSIM: 1000, CONTACTS: 20_000, WRAPPED: 2000 } as const;
const TEST_USIM = packagePath("examples", "test-usim.yaml");
const ICE_FILES = `  TELECOM:
    ICE_DN: { recordLength: 54, records: [{ name: "\${contact}", number: "\${phone}" }] }
    ICE_FF: { recordLength: 100, records: [{ label: Medical, content: "\${note}" }] }
`;
const IDENTITY = `plmn: 001-01
pins: { pin1: { value: "1234" }, adm1: { value: "88888888" } }
files:
  ICCID: { content: "\${iccid}" }
  USIM: { IMSI: { content: "\${imsi}" } }
`;
/** The files that take a card's own values, and how many times as long that may take as one value for all. */
const OWN_VALUES = [
  ["contact in records of a fixed length", ICE_FILES, 2],
  ["contact in records that follow it", ICE_FILES.replace(/recordLength: \d+, /g, ""), 4],
  [
    "contact in a phone book of usable sizes",
    `  TELECOM: { PHONEBOOK: { contacts: [{ name: Fire, number: "112" }, { name: "\${contact}", number: "\${phone}" }] } }\nformat: 2\n`,
    2,
  ],
  [
    "IMS identities",
    `  ISIM:
    IMPI: { size: 80, content: "\${phone}@ims.example.org" }
    IMPU: { recordLength: 80, records: [{ uri: "sip:\${phone}@ims.example.org" }, { uri: "tel:\${phone}" }] }\n`,
    2,
  ],
] as const;
const BARE_LOOP = `const [prefix, count, size] = require("node:worker_threads").workerData;
const [{ writeFileSync }, content] = [require("node:fs"), Buffer.alloc(size, 1)];
for (let file = 0; file < count; file++) writeFileSync(prefix + file, content, { flag: "wx" });`;
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))';

/** A real card's 240 files make a profile as large as GSMA's test profiles, which have 12 KB. */
async function realCardLayout(folder: string): Promise<string> {
  const path = join(folder, "real-card.yaml");
  await mustRun(process.execPath, [CLI, "import", REAL_CARD, "-o", path]);
  const layout = parseDocument(readFileSync(path, "utf8"), { schema: "failsafe" });
  const [iccid, imsi] = [
    ["files", "ICCID", "content"],
    ["files", "USIM", "IMSI", "content"],
  ];
  const keys = { adm1: "88888888", pin1: "1234", k: "00".repeat(16), opc: "00".repeat(16) };
  layout.set("defaults", { iccid: layout.getIn(iccid), imsi: layout.getIn(imsi), ...keys });
  layout.setIn(iccid, "${iccid}");
  layout.setIn(imsi, "${imsi}");
  writeFileSync(path, layout.toString());
  return path;
}

function batch(layout: string, list: string, output: string, ...flags: string[]): Promise<string> {
  return mustRun(process.execPath, ["--import", REPORT_MEMORY, CLI, "batch", layout, list, "-o", output, ...flags]);
}

/** How many files of this content a loop that does nothing else creates in a second, on one thread and on two. */
async function bareRates(folder: string, size: number): Promise<string> {
  const rates: string[] = [];
  for (const threads of [1, 2]) {
    mkdirSync(folder);
    const create = (_: unknown, thread: number): Promise<unknown> =>
      once(
        new Worker(BARE_LOOP, {
          eval: true,
          execArgv: [],
          workerData: [`${folder}/${thread}-`, Cards.OURS / threads, size],
        }),
        "exit",
      );
    const ms = await milliseconds(() => Promise.all(Array.from({ length: threads }, create)));
    rates.push(((1000 * Cards.OURS) / ms).toFixed(0));
    rmSync(folder, { recursive: true });
  }
  return `${rates[0]} such files, and ${rates[1]} on two threads`;
}

interface Job {
  readonly what: string;
  readonly layout: string;
  readonly cells: Cells;
  /** How many times as fast as pySim it is meant to be. */
  readonly target?: number;
}

/**
 * Neither side's start-up counts. pySim's time is that of its loop. Ours is the whole process's, key files and hashes
 * included, less that of a batch of one card. The ratio with our start-up left in is given too.
 */
async function againstPysim({ what, layout, cells, target }: Job, parent: string): Promise<Figure> {
  const { PYSIM: pysim, PYSIM_PYTHON: python } = process.env;
  if (!pysim || !python) return skipped(what, "PYSIM and PYSIM_PYTHON do not name pySim");
  const folder = mkdtempSync(join(parent, "speed-"));
  const long = writeCsv(join(folder, "long.csv"), Cards.OURS, cells);
  const firstRows = (count: number): string => {
    const path = join(folder, `${count}.csv`);
    writeFileSync(
      path,
      readFileSync(long, "utf8")
        .split("\n", count + 1)
        .join("\n"),
    );
    return path;
  };
  const [short, one] = [firstRows(Cards.PYSIM), firstRows(1)];
  const time = (list: string, output: string): Promise<number> =>
    milliseconds(() => batch(layout, list, output, "--target", "esim"));
  const template = join(folder, "first0", `${identity(1).iccid}.der`);
  const rates = { ours: [] as number[], whole: [] as number[], theirs: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    const [ours, theirs] = [join(folder, `ours${round}`), join(folder, `theirs${round}`)];
    const [startUp, ms] = [await time(one, join(folder, `first${round}`)), await time(long, ours)];
    rates.ours.push((1000 * (Cards.OURS - 1)) / (ms - startUp));
    rates.whole.push((1000 * Cards.OURS) / ms);
    mkdirSync(theirs);
    const peer = [packagePath("bench", "batch-pysim.py"), template, short, theirs];
    rates.theirs.push(Cards.PYSIM / Number(await mustRun(python, peer, { env: { PYTHONPATH: pysim } })));
    const differing = readdirSync(theirs).find(
      (name) => !readFileSync(join(theirs, name)).equals(readFileSync(join(ours, name))),
    );
    if (differing) throw new Error(`pySim's ${differing} differs from ours, so the job is not the same.`);
    rmSync(ours, { recursive: true });
  }
  const [ours, theirs, profile] = [median(rates.ours), median(rates.theirs), readFileSync(template)];
  const bare = await bareRates(join(folder, "bare"), profile.length);
  const detail = `${ours.toFixed(0)} against ${theirs.toFixed(0)} a second, ${profile.length} bytes each; ${(median(rates.whole) / theirs).toFixed(1)} times with our start-up; a bare loop creates ${bare}`;
  const result = `${(ours / theirs).toFixed(1)} times pySim in place (${detail})`;
  return { what, result, ...(target && { target: `at least ${target}`, met: ours >= target * theirs }) };
}

/** Each card has its own name, number and note, against an order in which all have the same. */
async function ownContacts(folder: string): Promise<Figure[]> {
  const own = writeCsv(join(folder, "own.csv"), Cards.CONTACTS, (card) => ({ ...identity(card), ...contact(card) }));
  const same = writeCsv(join(folder, "same.csv"), Cards.CONTACTS, (card) => ({ ...identity(card), ...contact(1) }));
  const figures: Figure[] = [];
  for (const [what, files, most] of OWN_VALUES) {
    const orders = mkdtempSync(join(folder, "orders-"));
    const layout = join(orders, "layout.yaml");
    writeFileSync(layout, IDENTITY + files);
    let runs = 0;
    const job = (list: string) => () => batch(layout, list, join(orders, String(runs++)));
    const ms = await race(ROUNDS, { same: job(same), own: job(own) });
    rmSync(orders, { recursive: true });
    figures.push({
      what: `scripts with each card's own ${what}`,
      result: `${(ms.own / ms.same).toFixed(1)} times the time of one for all (${((1000 * Cards.CONTACTS) / ms.own).toFixed(0)} a second)`,
      target: `at most ${most}`,
      met: ms.own <= most * ms.same,
    });
  }
  return figures;
}

/** Each script encrypts the whole applet anew, under its card's own keys. */
async function wrapped(folder: string): Promise<Figure> {
  const [layout, output] = [join(folder, "wrapped.yaml"), join(folder, "wrapped")];
  writeFileSync(layout, IDENTITY + ICE_FILES);
  const list = writeCsv(join(folder, "wrapped.csv"), Cards.WRAPPED, (card) => {
    const { ki = "", opc = "" } = keys(card);
    return { ...identity(card), ...contact(card), kic: ki, kid: opc, kik: ki };
  });
  const rates: string[] = [];
  for (const protocol of ["scp03", "scp02"]) {
    const ms = await milliseconds(() => batch(layout, list, output, "--wrap", protocol, "--gp-counter", "0"));
    rates.push(`${((1000 * Cards.WRAPPED) / ms).toFixed(0)} a second under ${protocol}`);
    rmSync(output, { recursive: true });
  }
  return { what: "wrapped scripts with each card's own contact and keys", result: rates.join(", ") };
}

/** Every ICCID and IMSI is checked for duplicates; PINs, PUKs and ADM keys are generated. */
async function stream(list: string): Promise<{ ms: number; mb: number }> {
  let printed = "";
  const ms = await milliseconds(async () => {
    printed = await batch(
      packagePath("examples", "batch", "layout.yaml"),
      list,
      `${list}.out`,
      "--generate",
      "all",
      "--single",
    );
  });
  for (const path of [list, `${list}.out`]) rmSync(path, { recursive: true });
  return { ms, mb: (Number(/peak (\d+)/.exec(printed)?.[1]) * 1024) / 1e6 };
}

async function million(folder: string): Promise<Figure[]> {
  const small = await stream(writeCsv(join(folder, "small.csv"), 100_000, keys));
  const large = await stream(writeCsv(join(folder, "large.csv"), 1_000_000, keys));
  const workbook = await stream(writeWorkbook(join(folder, "large.xlsx"), 1_000_000, keys));
  const seconds = `${(large.ms / 1000).toFixed(1)} s against ${(small.ms / 1000).toFixed(1)} s`;
  const memory = (what: string, { mb }: { mb: number }): Figure => ({
    what,
    result: `${mb.toFixed(0)} MB`,
    target: "under 256 MB",
    met: mb < 256,
  });
  return [
    {
      what: "a million cards' scripts with --single",
      result: `${(large.ms / small.ms).toFixed(1)} times the time of 100,000 (${seconds})`,
      target: "linear: at most 11",
      met: large.ms <= 11 * small.ms,
    },
    memory("their peak memory from CSV", large),
    memory("their peak memory from XLSX", workbook),
  ];
}

/** The test USIM with an emergency contact and a note for each card. */
function withOwnContact(folder: string): string {
  const path = join(folder, "own-contact.yaml");
  writeFileSync(path, `extends: ${JSON.stringify(TEST_USIM)}\nfiles:\n${ICE_FILES}`);
  return path;
}

const benchmark: Benchmark = async () => {
  const folder = mkdtempSync(join(tmpdir(), "uiccsmith-bench-"));
  try {
    const [large, small] = [`${SPEED}, of a real card`, `${SPEED}, of the test USIM`];
    const cells: Cells = (card) => ({ ...keys(card), ...contact(card) });
    return [
      await againstPysim(
        { what: `${small}, with their own contact too`, layout: withOwnContact(folder), cells },
        folder,
      ),
      ...(await ownContacts(folder)),
      existsSync(REAL_CARD)
        ? await againstPysim({ what: large, layout: await realCardLayout(folder), cells: keys, target: 100 }, folder)
        : skipped(large, "../shared is absent"),
      await againstPysim({ what: small, layout: TEST_USIM, cells: keys, target: 40 }, folder),
      await wrapped(folder),
      ...(await million(folder)),
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

export default benchmark;
