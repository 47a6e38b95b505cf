import { ISIM } from "../../catalog/files/isim.js";
import { USIM } from "../../catalog/files/usim.js";
import { concat, toHex } from "../../codec/bytes.js";
import { Element } from "../../saip/tags.js";
import { filesOf, TEMPLATE_OID_START, TEMPLATES, type TemplateFile } from "../../saip/templates.js";
import { ArrFid } from "../../tree/identifiers.js";
import type { Adf, CardTree } from "../../tree/tree.js";

/** A template that the profile uses. We use only those that every eUICC with such an application has. */
export interface UsedTemplate {
  readonly element: number;
  readonly number: number;
  /** The EFs that it creates, in the order of the element's members. */
  readonly efs: readonly TemplateFile[];
}

/** The template of a network access application. */
export interface ApplicationTemplate extends UsedTemplate {
  readonly aidPrefix: string;
  /** What the header calls the application among its services. */
  readonly service: string;
  /** The template of its optional EFs. pySim finds no file that is added to a CSIM in any other way. */
  readonly optional?: UsedTemplate;
}

export const MfFid = { PL: 0x2f05, ICCID: 0x2fe2, DIR: 0x2f00, ARR: ArrFid.MF, UMPC: 0x2f08 } as const;

function used(element: number): UsedTemplate {
  const template = TEMPLATES.find((each) => each.element === element);
  if (!template) throw new RangeError(`element ${element} has no template`);
  return {
    element,
    number: template.number,
    efs: filesOf(template).slice(template.creates === "application efs" ? 0 : 1),
  };
}

export const MF_TEMPLATE: UsedTemplate = used(Element.MF);

const APPLICATION_TEMPLATES: readonly ApplicationTemplate[] = [
  { ...used(Element.USIM), aidPrefix: USIM.aidPrefix, service: "usim" },
  { ...used(Element.ISIM), aidPrefix: ISIM.aidPrefix, service: "isim" },
  { ...used(Element.CSIM), aidPrefix: "A0000003431002", service: "csim", optional: used(Element.OPT_CSIM) },
];

/** Few eUICCs have a CSIM. Its ADF is one only where the layout demands that, and plain files otherwise. */
export function templateOf({ esim }: CardTree, { aid }: Adf): ApplicationTemplate | undefined {
  const template = APPLICATION_TEMPLATES.find(({ aidPrefix }) => toHex(aid).startsWith(aidPrefix));
  return template?.element !== Element.CSIM || esim?.services?.includes(template.service) ? template : undefined;
}

/** The content of a template's OBJECT IDENTIFIER. From version 3 of the format on, most have a second version. */
export function oidOf({ esim }: CardTree, { element, number }: UsedTemplate): Uint8Array {
  const isSecond = Number(esim?.version) >= 3 && element !== Element.MF && element !== Element.ISIM;
  return concat(TEMPLATE_OID_START, [number], isSecond ? [2] : []);
}
