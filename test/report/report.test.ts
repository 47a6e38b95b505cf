import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, expect, type TestContext, test } from "vitest";
import { parseLayout } from "../../tooling/layout/load.js";
import { wireSeconds } from "../../tooling/report/costs.js";
import { renderReport } from "../../tooling/report/report.js";
import { buildArtifacts } from "../../tooling/targets/build.js";
import { ROOT } from "../support/cli.js";
import { program } from "../support/needs.js";
import { scratch } from "../support/scratch.js";

const example = (name: string) => readFileSync(join(ROOT, "examples", name), "utf8");

const layout = (files: string, more = "") => `format: 1
pins: { pin1: { value: "907153", puk: "64208642" }, adm1: { hex: C1D2E3F405162738 } }
${more}
files:
${files}`;

async function report(text: string) {
  const { tree, warnings } = parseLayout(text, { file: join(ROOT, "examples", "card.yaml") }).resolve();
  return renderReport(tree, await buildArtifacts(tree), warnings);
}

let browser: Browser | undefined;
afterAll(() => browser?.close());

async function open(context: TestContext, text: string) {
  browser ??= await chromium.launch({ executablePath: program(context, "chromium"), args: ["--disable-quic"] });
  const url = pathToFileURL(join(scratch({ "report.html": await report(text) }), "report.html")).href;
  const page = await browser.newPage({ offline: true });
  const trouble: string[] = [];
  page.on("console", (message) => trouble.push(message.text()));
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url() !== url && trouble.push(request.url()));
  context.onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);
  return page;
}

test("a file shows its FCP, its rules, and each record's fields beside its bytes", async (context) => {
  const files = '  TELECOM: { ICE_DN: { recordCount: 3, records: [{ name: Home, number: "+3364566" }] } }';
  const page = await open(context, layout(files));
  const section = page.locator("#file-3F00-7F10-6FE0");
  expect(await section.innerText()).toMatch(/read: always; update, deactivate, activate: pin1;/);
  expect(await section.innerText()).toMatch(/62 \w\w 82 05 42 21 00 12 03 83 02 6F E0/);
  expect(await section.locator("tbody td").allInnerTexts()).toEqual([
    "1",
    "name\nHome\nnumber\n+3364566",
    "48 6F 6D 65 05 91 33 46 65 F6 FF FF FF FF FF FF FF FF",
    "2–3",
    "unused",
    "FF × 18",
  ]);
  expect(await page.locator("#summary").innerText()).toMatch(
    /Memory\s+\d+ bytes[\s\S]*Personalise\s+\d+\s+\d+\s+[\d.]+ s/,
  );
});

test("the ICE screens list the seven rows, and nothing of a deactivated file", async (context) => {
  const page = await open(context, example("ice.yaml"));
  const [published, draft] = await page.locator(".screen").all();
  expect(await published.locator("li").count()).toBe(7);
  expect(await draft.locator("li").nth(1).innerText()).toBe("Contact in case of emergency\nFamily Smith\n+3364565");
  const hidden = await open(context, layout('  TELECOM: { ICE_DN: { active: false, records: [{ number: "112" }] } }'));
  expect(await hidden.locator(".screen li").allInnerTexts()).toEqual([expect.stringContaining("Nothing to show")]);
});

test("images are drawn from the card's bytes, with the source's pixels", async (context) => {
  const page = await open(
    context,
    layout(`  TELECOM:
    GRAPHICS:
      IMG: { records: [{ images: [images/first-aid-32.png] }] }
      ICE_GRAPHICS: { image: images/portrait.jpg }
  CD: { LAUNCH_PAD: { pads: [{ title: Globe, url: "http://127.0.0.1/", icons: [images/globe-32.png] }] } }`),
  );
  expect(await page.locator(".screen img").evaluateAll((all) => all.map((one) => one.naturalWidth > 0))).toEqual([
    true,
    true,
  ]);
  const source = readFileSync(join(ROOT, "examples/images/first-aid-32.png"));
  const pixels = await page.locator("#file-3F00-7F10-5F50-4F20 img").evaluate(
    async (drawn, original) => {
      const other = Object.assign(new Image(), { src: original });
      await other.decode();
      return [drawn, other].map((image) => {
        const canvas = new OffscreenCanvas(32, 32).getContext("2d");
        canvas.drawImage(image, 0, 0);
        return [...canvas.getImageData(0, 0, 32, 32).data];
      });
    },
    `data:image/png;base64,${source.toString("base64")}`,
  );
  expect(new Set(pixels[1]).size).toBeGreaterThan(2);
  expect(pixels[0]).toEqual(pixels[1]);
});

test("the keyboard alone searches, opens a file and clears the search", async (context) => {
  const page = await open(context, example("ice.yaml"));
  const shown = () => page.locator("article:visible").evaluateAll((all) => all.map(({ id }) => id));
  const all = await shown();
  await page.keyboard.press("/");
  await page.keyboard.type("family smith");
  expect(await shown()).toEqual(["file-3F00-7F10-6FE0", "file-3F00-7F10-5F1E-4FE0"]);
  expect(await page.locator("nav a:visible").count()).toBe(5);
  await page.keyboard.press("Enter");
  expect(await page.evaluate(() => document.activeElement.id)).toBe("file-3F00-7F10-6FE0");
  await page.keyboard.press("/");
  await page.keyboard.press("Escape");
  expect(await shown()).toEqual(all);
  await page.keyboard.type("11f2ff");
  expect(await shown()).toEqual([expect.stringMatching(/-6FB7$/)]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("ECC 6FB7");
});

test("a print has every file and no search box, even after a search", async (context) => {
  const page = await open(context, example("ice.yaml"));
  await page.fill("#search", "French");
  const pdf = await page.pdf({ format: "A4" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length).toBeGreaterThan(3);
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 720, height: 1000 });
  expect(await page.locator("article:visible").count()).toBe(await page.locator("article").count());
  expect(await page.isVisible("#search")).toBe(false);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(720);
});

test("a layout's text stays text", async (context) => {
  const text = `</title></style><script>console.log(1)</script><i a="'&amp;`;
  const quoted = JSON.stringify(text);
  const page = await open(
    context,
    layout(
      `  TELECOM: { ICE_FF: { records: [{ label: ${quoted}, content: ${quoted} }] } }
  CD: { LAUNCH_PAD: { pads: [{ title: ${quoted}, url: "javascript:x", icons: [{ file: images/globe-32.png, replacesText: true }] }] } }`,
      `name: ${quoted}`,
    ),
  );
  expect(await page.title()).toBe(`${text}: card report`);
  expect(await page.locator(".screen li").first().innerText()).toBe(`${text}\n${text}`);
  expect(await page.locator(".screen img").getAttribute("alt")).toBe(text);
  expect(await page.locator("script, i, a:not([href^='#'])").count()).toBe(1);
  expect(await page.locator("#warnings li").allInnerTexts()).toEqual([
    expect.stringContaining("no icon of the minimum format"),
    expect.stringContaining("no HTTP address"),
  ]);
});

test("no key is in the page, not even where a file holds one", async () => {
  const [k, opc, vendorKey] = [
    "465B5CE8B199B49FAA5F0A2EE238A6BC",
    "CD63CB71954A9F4E48A5994E37A02BAF",
    "0F1E2D3C4B5A6978",
  ];
  const page = await report(
    layout(`  6F01: { structure: transparent, hex: "00${k}", access: { read: always } }
  6F02: { structure: transparent, hex: ${vendorKey} }
  6F03: { structure: transparent, hex: FEEDFACE, access: { read: pin1 } }
  USIM: { auth: { k: ${k}, opc: ${opc} } }`),
  );
  const squeezed = page.replace(/\s/g, "").toUpperCase();
  const pins = ["907153", "64208642"].flatMap((pin) => [pin, Buffer.from(pin).toString("hex")]);
  expect([k, opc, vendorKey, "C1D2E3F405162738", ...pins].filter((secret) => squeezed.includes(secret))).toEqual([]);
  expect(squeezed).toContain("FEEDFACE");
});

test("800 characters take a second at 9,600 bit/s, at 12 bit times each", () => {
  const commands = Array(8).fill({ apdu: new Uint8Array(97), expect: [], purpose: "" });
  expect(wireSeconds({ title: "", commands }, 9600)).toBe(1);
});

test("the xor algorithm is not called MILENAGE, and its lack of an OPc hides no file of zeros", async () => {
  const zeros = `6F91: { structure: transparent, hex: "${"00".repeat(16)}", access: { read: always } }`;
  const page = await report(layout(`  USIM: { auth: { algorithm: xor, k: "${"5A".repeat(16)}" }, ${zeros} }`));
  expect(page).toContain("<dt>XOR test algorithm</dt><dd>USIM</dd>");
  expect(page).not.toMatch(/MILENAGE|it may hold keys/);
});
