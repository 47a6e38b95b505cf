import { swapDigits } from "../../codec/bcd.js";
import { DEFAULT_VERSION } from "../../saip/defaults.js";
import { Element, FIRST_SERVICE, HeaderTag, OBJECT_IDENTIFIER, PackageTag, SEQUENCE } from "../../saip/tags.js";
import { ESIM_SERVICES } from "../../tree/esim.js";
import { ICCID_LENGTH, ICCID_PATH } from "../../tree/paths.js";
import { findFile, type TreeEntry, walk } from "../../tree/walk.js";
import type { Context } from "./context.js";
import { type Der, der, integer, octets } from "./der.js";
import { MF_TEMPLATE, oidOf, templateOf } from "./templates.js";

const BER_TLV = "ber-tlv";
const MAX_TYPE_LENGTH = 100;

function iccidOf(context: Context): Der | undefined {
  const file = findFile(context.tree, ICCID_PATH)?.file;
  if (file?.structure !== "transparent" || file.implied || file.content.length !== ICCID_LENGTH) {
    context.error("ICCID", `an eSIM profile needs an EF_ICCID of ${ICCID_LENGTH} bytes.`, "Give ICCID its content.");
    return undefined;
  }
  const slots = context
    .fieldsIn(ICCID_PATH)
    .map(({ name, offset, length }) => ({ field: name, fieldOffset: 0, offset, length, swapped: true }));
  return { bytes: file.content.map(swapDigits), slots };
}

/** A layout that lists the service under `esim.services` has accepted the risk, and gets no warning. */
function warnOfBerTlv(context: Context, files: readonly TreeEntry[]): void {
  const [first] = files;
  if (!first || context.tree.esim?.services?.includes(BER_TLV)) return;
  const [subject, sake] =
    files.length > 1 ? [`${first.label} and ${files.length - 1} more`, "these files'"] : [first.label, "this file's"];
  const message = `for ${sake} sake the profile demands the service ${BER_TLV}, and an eUICC without it refuses the whole profile.`;
  context.warn(subject, message, `Do without BER-TLV files, or accept that by esim: { services: [${BER_TLV}] }.`);
}

function servicesOf(context: Context, others: readonly string[]): Der[] {
  const { tree } = context;
  const services = new Set(others);
  for (const adf of tree.adfs) {
    const service = templateOf(tree, adf)?.service;
    if (service) services.add(services.has(service) ? `multiple-${service}` : service);
    if (adf.auth) services.add(adf.auth.algorithm === "xor" ? "usim-test-algorithm" : "milenage");
  }
  const berTlvFiles = walk(tree).filter(({ file }) => file.structure === "bertlv");
  if (berTlvFiles.length > 0) services.add(BER_TLV);
  warnOfBerTlv(context, berTlvFiles);
  const demanded = (name: string): boolean => services.has(name) || !!tree.esim?.services?.includes(name);
  return ESIM_SERVICES.flatMap((name, index) => (demanded(name) ? der(FIRST_SERVICE + index) : []));
}

/** `services` are those that the eUICC needs beyond what the tree tells. */
export function profileHeader(context: Context, services: readonly string[] = []): Der {
  const { tree } = context;
  const { version = DEFAULT_VERSION, policy, connectivity, packages = [] } = tree.esim ?? {};
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const name = [...(tree.name || "uiccsmith")].slice(0, MAX_TYPE_LENGTH).join("");
  const applications = tree.adfs.flatMap((adf) => templateOf(tree, adf) ?? []);
  const templates = new Set([MF_TEMPLATE, ...applications.flatMap((each) => [each, each.optional ?? each])]);
  const oids = [...templates].map((template) => der(OBJECT_IDENTIFIER, [oidOf(tree, template)]));
  const needed = packages.map((each) =>
    der(SEQUENCE, [octets(PackageTag.AID, each.aid), octets(PackageTag.VERSION, each.version)]),
  );
  return der(Element.HEADER, [
    integer(HeaderTag.MAJOR, major),
    integer(HeaderTag.MINOR, minor),
    der(HeaderTag.TYPE, [new TextEncoder().encode(name)]),
    der(HeaderTag.ICCID, [iccidOf(context)]),
    octets(HeaderTag.POLICY, policy),
    der(HeaderTag.SERVICES, servicesOf(context, services)),
    der(HeaderTag.TEMPLATES, oids),
    octets(HeaderTag.CONNECTIVITY, connectivity),
    needed.length > 0 ? der(HeaderTag.PACKAGES, needed) : undefined,
  ]);
}
