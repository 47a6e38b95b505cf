import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readCap } from "../../tooling/cap/cap-file.js";
import { runProgram } from "../../tooling/system/tools.js";
import { ROOT } from "../support/cli.js";
import { program } from "../support/needs.js";
import { scratch } from "../support/scratch.js";

const page = (path: string) => readFileSync(join(ROOT, "docs", path), "utf8");
const [ANT = "", MAVEN = ""] = [...page("reference/converter.md").matchAll(/```xml\n(.*?)```/gs)].map(
  ([, text]) => text,
);
const [, COUNTER = ""] = /```java\n(.*?)```/s.exec(page("guides/own-applet.md")) ?? [];
const QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

const POM = `<project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>counter</artifactId>
<version>1</version><packaging>pom</packaging><build><plugins>${MAVEN}</plugins></build></project>`;

test.for([
  ["ant", ["cap"], "counter.cap", { "build.xml": `<project>${ANT}</project>`, "src/Counter.java": COUNTER }],
  ["mvn", ["-B", "-q", "package"], "target/counter.cap", { "pom.xml": POM, "src/main/java/Counter.java": COUNTER }],
] as const)("the manual's recipe for %s builds a CAP file", async ([tool, args, output, files], context) => {
  const cwd = scratch(files);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules", "uiccsmith"));
  const env = { ANT_OPTS: QUICK_JVM, MAVEN_OPTS: QUICK_JVM };
  const { code, stdout, stderr } = await runProgram(program(context, tool), args, { cwd, env });
  expect(code, stdout + stderr).toBe(0);
  expect(readCap(readFileSync(join(cwd, output))).applets[0]?.className).toBe("com.example.counter.Counter");
});
