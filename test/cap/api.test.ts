import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ApiCatalog, builtInPackage } from "../../tooling/cap/api/catalog.js";
import { readExportFile, writeExportFile } from "../../tooling/cap/api/export-file.js";
import type { ApiPackage } from "../../tooling/cap/api/model.js";
import { JAVA_CARD_VERSIONS, neededPlatform } from "../../tooling/cap/api/platforms.js";
import { CHECKED_THROWS } from "../../tooling/cap/api/stubs.js";
import { readArchive } from "../../tooling/cap/archive.js";
import { readLibraries } from "../../tooling/cap/build.js";
import { type CapFile, readCap } from "../../tooling/cap/cap-file.js";
import { readClassFile } from "../../tooling/cap/class/class-file.js";
import { compile } from "../../tooling/cap/compile.js";
import { EntryTag } from "../../tooling/cap/components/format.js";
import { convert } from "../../tooling/cap/convert.js";
import { inspectCap } from "../../tooling/cap/inspect/inspect.js";
import { Names } from "../../tooling/cap/inspect/pool.js";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { conformanceCaps, everyVersion, referencesOf } from "../support/etsi.js";
import { globalPlatformExports, kitExports, kitPath, readExports } from "../support/kits.js";
import { judge } from "../support/needs.js";
import { startOracleTools } from "../support/oracle.js";
import { appletOptions, type Classes, driverSource, inFolder, PACKAGE_AID } from "./support/programs.js";

const KITS = ["JC_KITS", "Oracle's Java Card kits"] as const;

/** Every fact of a package, whatever their order. */
function factsOf(api: ApiPackage | undefined): string[] {
  const classes = (api?.classes ?? []).flatMap(({ name, token, flags, supers, interfaces, fields, methods }) => [
    [name, token, flags, supers.toSorted(), interfaces.toSorted()].join(" "),
    ...[...fields, ...methods].map((each) =>
      [name, each.name, each.descriptor, each.token, each.flags, each.constant].join(" "),
    ),
  ]);
  return [
    JSON.stringify([api?.name, api && toHex(api.aid), api?.version.major, api?.version.minor]),
    ...classes.sort(),
  ];
}

describe("the built-in tables equal the export files", () => {
  test.for(JAVA_CARD_VERSIONS)("of Java Card %s", (javaCard, context) => {
    const exported = kitExports(judge(context, ...KITS), javaCard);
    const catalog = new ApiCatalog({ javaCard });
    expect(
      catalog
        .packageNames()
        .filter((name) => name.startsWith("java"))
        .sort(),
    ).toEqual(exported.map(({ name }) => name).sort());
    for (const api of exported) expect(factsOf(catalog.package(api.name))).toEqual(factsOf(api));
    expect(neededPlatform(exported)).toBe(javaCard === "2.1.2" ? "2.1.1" : javaCard);
  });

  test("of GlobalPlatform", (context) => {
    const exported = globalPlatformExports(judge(context, "GP_EXPORTS", "GlobalPlatform's export files"));
    expect(exported).toHaveLength(8);
    for (const api of exported) expect(factsOf(builtInPackage(api))).toEqual(factsOf(api));
  });

  test("of ETSI", (context) => {
    const exported = readExports(judge(context, "ETSI_EXPORTS", "ETSI's export files"));
    expect(exported).toHaveLength(7);
    for (const api of exported) expect(factsOf(builtInPackage(api))).toEqual(factsOf(api));
  });

  test("of ETSI's Release 6", (context) => {
    const exported = readExports(judge(context, "ETSI_RELEASE_6", "ETSI's export files of Release 6"));
    expect(exported).toHaveLength(4);
    for (const api of exported) expect(factsOf(builtInPackage(api))).toEqual(factsOf(api));
  });

  test("of the SIM, USIM and ISIM APIs, in each version's last edition", (context) => {
    const all = everyVersion(judge(context, "SIM_EXPORTS", "3GPP's export files"));
    const exported = new Map(all.map((api) => [factsOf(api)[0], api]));
    expect(exported.size).toBe(23);
    for (const api of exported.values()) expect(factsOf(builtInPackage(api))).toEqual(factsOf(api));
  });
});

test("javac is told of every checked exception that the kit's classes declare", (context) => {
  const jar = readFileSync(kitPath(judge(context, ...KITS), "3.0.5", "lib", "api_classic.jar"));
  const catalog = new ApiCatalog({ javaCard: "3.0.5" });
  const unchecked = (name: string) =>
    [name, ...(catalog.class(name)?.supers ?? [])].includes("java/lang/RuntimeException");
  const declared = [...readArchive(jar, /^javacard.*\.class$/)]
    .map(([path, bytes]) => readClassFile(bytes, path))
    .filter(({ name }) => catalog.class(name))
    .flatMap(({ name, methods }) =>
      methods.map((method) => [`${name}.${method.name}`, method.throws.filter((each) => !unchecked(each))] as const),
    );
  expect(Object.fromEntries(declared.filter(([, names]) => names.length > 0))).toEqual(CHECKED_THROWS);
});

test("ETSI's conformance applets, converted by us, name the tokens and versions that ETSI's CAP files do", async (context) => {
  const originals = conformanceCaps(judge(context, "ETSI_APPLETS", "ETSI's conformance applets"));
  const folders = originals.map(({ path }) => dirname(dirname(path)));
  const sources = folders.flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (/^(?!Test_|LoadUtil).*\.java$/.test(name) ? join(folder, name) : [])),
  );
  const classes = await compile(sources, { javaCard: "2.2.2" });
  const libraries = readLibraries(folders.map((folder) => join(folder, "javacard")));

  // A call of an exception's inherited method may name any of its superclasses.
  const usesOf = (cap: CapFile) => {
    const names = new Names(cap);
    return referencesOf(cap, names).flatMap(({ tag, classReference, member }) => {
      const imported = names.class(classReference)?.name;
      const inherited = tag === EntryTag.VIRTUAL_METHOD && imported?.endsWith("Exception");
      return imported?.startsWith("uicc/") && !inherited ? `${imported} ${tag} ${member}` : [];
    });
  };
  const confirmed = new Set<string>();
  for (const { cap: theirs } of originals) {
    const prefix = `${theirs.packageName.replaceAll(".", "/")}/`;
    const own = new Map([...classes].filter(([name]) => name.startsWith(prefix) && !name.includes("/", prefix.length)));
    const applets = theirs.applets.map(({ className = "", aid }) => ({ className, aid }));
    const others = libraries.filter(({ name }) => `${name}/` !== prefix);
    const ours = readCap(
      convert(own, { packageAid: theirs.packageAid, applets, javaCard: "2.2.2", etsiRelease: 8, libraries: others })
        .cap,
    );
    const witnessed = usesOf(theirs);
    expect(
      usesOf(ours).filter((use) => !witnessed.includes(use)),
      theirs.packageName,
    ).toEqual([]);
    expect(theirs.imports, theirs.packageName).toEqual(expect.arrayContaining([...ours.imports]));
    for (const use of usesOf(ours)) confirmed.add(use);
  }
  expect(originals).toHaveLength(279);
  expect(confirmed.size).toBeGreaterThan(200);
});

test("an export file keeps every fact of a package", () => {
  const api = new ApiCatalog({ javaCard: "3.0.5" }).package("javacard/security") as ApiPackage;
  expect(factsOf(readExportFile(writeExportFile(api), "security.exp"))).toEqual(factsOf(api));
});

test("each target has its own API, and the oldest org.globalplatform that will do is imported", async () => {
  const sources = Object.entries({
    "a/A.java": "package a; public class A { public byte f() { return org.globalplatform.GPSystem.getCardState(); } }",
    "b/B.java":
      "package b; public class B { public short f(org.globalplatform.SecureChannelx2 c) { return c.getSecurityLevel(); } }",
    "c/C.java": `package c; import javacardx.crypto.Cipher; public class C {
      public Object f(boolean b, byte[] x) { return b ? Cipher.OneShot.open(Cipher.CIPHER_AES_CBC, Cipher.PAD_NOPAD) : x; }
      public void g() { try { javacard.framework.UserException.throwIt((short) 1); } catch (javacard.framework.UserException e) {} } }`,
  });
  const classes = await inFolder(sources, (folder) => compile([folder], { javaCard: "3.0.5", lint: true }));
  const built = (packageName: string, more = {}) =>
    readCap(convert(classes, { packageAid: PACKAGE_AID, packageName, ...more }).cap);
  const globalPlatform = (cap: CapFile) => cap.imports.find(({ aid }) => toHex(aid) === "A00000015100")?.version;

  expect(globalPlatform(built("a"))).toEqual({ major: 1, minor: 0 });
  expect(globalPlatform(built("b"))).toEqual({ major: 1, minor: 4 });
  expect(globalPlatform(built("a", { globalPlatform: "1.6" }))).toEqual({ major: 1, minor: 6 });
  expect(() => built("b", { globalPlatform: "1.3" })).toThrow(/SecureChannelx2/);
  expect(built("c", { javaCard: "3.0.5" }).javaCard).toBe("3.0.5");
  expect(() => built("c", { javaCard: "3.0.4" })).toThrow(/OneShot is not in Java Card 3.0.4.*3.0.5/s);
});

describe("a toolkit applet", () => {
  const sources = Object.entries({
    old: "uicc.access.UICCSystem.getTheUICCView((byte) 0).select((short) 1); uicc.toolkit.ProactiveHandlerSystem.getTheHandler();",
    late: "uicc.toolkit.ToolkitRegistrySystem.isPrioritizedProactiveHandlerAvailableEventSet();",
    gsm: "sim.access.SIMSystem.getTheSIMView(); sim.toolkit.ProactiveHandler.getTheHandler().send();",
    channel: "sim.toolkit.ProactiveHandler.getTheHandler().initCloseChannel((byte) 1);",
    usim: "uicc.usim.toolkit.USATEnvelopeHandlerSystem.getTheHandler().getTag(); short s = uicc.isim.access.ISIMConstants.FID_EF_IMPI;",
  }).map(
    ([name, code]) => [`${name}/A.java`, `package ${name}; public class A { public void f() { ${code} } }`] as const,
  );
  let classes: Classes;
  beforeAll(async () => {
    classes = await inFolder(sources, (folder) => compile([folder]));
  });
  const imports = (packageName: string, etsiRelease?: number) =>
    inspectCap(convert(classes, { packageAid: PACKAGE_AID, packageName, etsiRelease }).cap)
      .imports.flatMap(({ name = "", version }) => (name.startsWith("java") ? [] : `${name} ${version}`))
      .sort()
      .join(", ");

  // The versions are those of annex C in TS 102 241, TS 31.130 and TS 43.019.
  test.for([
    ["old", undefined, "uicc.access 1.0, uicc.toolkit 1.0"],
    ["old", 6, "uicc.access 1.0, uicc.toolkit 1.0"],
    ["old", 10, "uicc.access 1.2, uicc.toolkit 1.6"],
    ["late", undefined, "uicc.toolkit 1.4"],
    ["gsm", undefined, "sim.access 2.2, sim.toolkit 2.2"],
    ["channel", undefined, "sim.toolkit 2.5"],
    ["usim", undefined, "uicc.usim.toolkit 1.0"],
    ["usim", 8, "uicc.usim.toolkit 1.5"],
  ] as const)("%s, for Release %s, imports %s", ([name, release, wanted]) =>
    expect(imports(name, release)).toBe(wanted),
  );

  test("is refused for a release that lacks what it uses", () => {
    expect(() => imports("late", 7)).toThrow(/isPrioritized.* is not known to be in Release 7/);
    expect(() => imports("old", 5)).toThrow(/--etsi-release 5 is unknown/);
  });
});

test("each target's CAP file imports that platform's API, and passes Oracle's verifiers", async (context) => {
  const oracle = process.env.JC_KITS ? startOracleTools(process.env.JC_KITS) : undefined;
  context.onTestFinished(() => oracle?.close());
  const digest = "package d; public abstract class D extends javacard.security.MessageDigest {}";
  const sources = Object.entries({ "Run.java": driverSource("Run", []), "D.java": digest });
  const classes = await inFolder(sources, (folder) => compile([folder], { javaCard: "2.1.2" }));
  for (const javaCard of JAVA_CARD_VERSIONS) {
    const { cap } = convert(classes, appletOptions("Run", { javaCard }));
    expect(readCap(cap).javaCard).toBe(javaCard === "2.1.2" ? "2.1.1" : javaCard);
    await oracle?.verify(cap, { javaCard });
  }
  expect(() => convert(classes, { packageAid: PACKAGE_AID, packageName: "d", javaCard: "3.2.0" })).toThrow(
    /MessageDigest gained methods after Java Card 3.0.5/,
  );
});

test("imports that are newer than every known platform need none of them", () => {
  const framework = (minor: number) =>
    neededPlatform([{ aid: fromHex("A0000000620101"), version: { major: 1, minor } }]);
  expect([0, 2, 3, 5, 6, 8, 10].map(framework)).toEqual([
    "2.1.1",
    "2.2.1",
    "2.2.2",
    "3.0.4",
    "3.0.5",
    "3.1.0",
    undefined,
  ]);
});
