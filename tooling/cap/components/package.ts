import { concat, equalBytes, toHex, uint } from "../../codec/bytes.js";
import { InputError } from "../../errors/errors.js";
import type { ApiPackage } from "../api/model.js";
import { ByteWriter } from "../byte-writer.js";
import { dotted, OBJECT } from "../class/descriptors.js";
import type { AssembledMethod } from "../code/assemble.js";
import type { Layout } from "../link/layout.js";
import type { Method } from "../link/model.js";
import type { Program } from "../link/program.js";
import type { SourceLine } from "../source-lines.js";
import { classComponent, exportComponent } from "./classes.js";
import { DescriptorWriter } from "./descriptor.js";
import { CAP_MAGIC, COMPONENT_TAGS, type ComponentName, HeaderFlag, WRITTEN_FORMAT } from "./format.js";
import { methodComponents } from "./methods.js";
import { type PackageId, writePackageId } from "./package-id.js";
import { checkSize, Places } from "./places.js";
import { type Pool, poolComponent } from "./pool.js";
import { staticImage } from "./static-fields.js";

/** Format 2.1 lists the sizes of the components with tags 1 to 11, then six bytes on static fields and three counts. */
const LISTED = (Object.keys(COMPONENT_TAGS) as ComponentName[]).slice(0, COMPONENT_TAGS.Descriptor);
const DIRECTORY_SIZE = 2 * LISTED.length + 6 + 3;

export interface LinkedPackage extends PackageId {
  readonly program: Program;
  readonly layout: Layout;
  readonly pool: Pool;
  /** In the order of the layout's classes. */
  readonly methods: ReadonlyMap<Method, AssembledMethod>;
  readonly applets: readonly { readonly aid: Uint8Array; readonly install: Method }[];
  readonly usesInt: boolean;
}

export interface Components {
  /** Each with its tag and length. */
  readonly components: ReadonlyMap<ComponentName, Uint8Array>;
  readonly imports: readonly ApiPackage[];
  readonly lines: readonly SourceLine[];
}

export function writeComponents(linked: LinkedPackage): Components {
  const { program, layout, pool, methods, applets, usesInt } = linked;
  const places = new Places(layout);
  const statics = staticImage(places);
  // Each component gives places to what the later ones refer to.
  const parts: Partial<Record<ComponentName, ByteWriter>> = {
    StaticField: statics.component,
    ...methodComponents(methods, pool, places),
    Class: classComponent(places),
    ConstantPool: poolComponent(pool, places),
    Descriptor: new DescriptorWriter(program, places, pool, methods).write(),
  };
  if (layout.exported.length > 0) parts.Export = exportComponent(places);
  if (applets.length > 0) {
    parts.Applet = new ByteWriter().u1(applets.length);
    for (const { aid, install } of applets) parts.Applet.u1(aid.length).bytes(aid).u2(places.offsetOf(install));
  }
  // No pool entry names an interface's method, and an older version of its package may lack it.
  for (const method of layout.importedCalls) places.imports.note(method);
  // Every class extends Object, and Oracle's newest verifier looks for it among the imports.
  places.imports.classReference(program.type(OBJECT));
  const imports = places.imports.packages(program.catalog);
  const taken = imports.find(({ aid }) => [linked, ...applets].some((own) => equalBytes(own.aid, aid)));
  if (taken) {
    const message = `the AID ${toHex(taken.aid)} belongs to ${dotted(taken.name)}, which the package imports.`;
    throw new InputError({ message, cure: "Choose another for --package-aid or --applet." });
  }
  parts.Import = imports.reduce(writePackageId, new ByteWriter().u1(imports.length));

  const flags =
    (usesInt ? HeaderFlag.INT : 0) | (parts.Export ? HeaderFlag.EXPORT : 0) | (parts.Applet ? HeaderFlag.APPLET : 0);
  const header = new ByteWriter().u4(CAP_MAGIC).u1(WRITTEN_FORMAT.minor).u1(WRITTEN_FORMAT.major).u1(flags);
  parts.Header = writePackageId(header, linked);
  const directory = new ByteWriter();
  for (const name of LISTED) {
    directory.u2(
      name === "Directory" ? DIRECTORY_SIZE : checkSize(`the ${name} component has`, parts[name]?.length ?? 0),
    );
  }
  directory.u2(statics.imageSize).u2(statics.arrayCount).u2(statics.arrayBytes);
  parts.Directory = directory.u1(imports.length).u1(applets.length).u1(0);

  const components = new Map<ComponentName, Uint8Array>();
  for (const name of LISTED) {
    const part = parts[name]?.toBytes();
    if (part) components.set(name, concat([COMPONENT_TAGS[name]], uint(part.length, 2), part));
  }
  const lines = [...methods].flatMap(([method, { header, origins }]) =>
    origins.map(({ offset, origin }) => ({ ...origin, offset: places.offsetOf(method) + header.length + offset })),
  );
  return { components, imports, lines };
}
