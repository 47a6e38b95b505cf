import { applicationOf } from "../catalog/catalog.js";
import type { Diagnostic } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import type { Layout, Resolved } from "../layout/layout.js";
import { type BuiltCard, type Fact, factsOf } from "./card-facts.js";
import type { Folder } from "./folder.js";
import { plainName } from "./list/list.js";
import type { StreamFile } from "./stream-file.js";
import type { SubscriberFormat } from "./subscriber-formats.js";

/** All in digits or hex, so that no user's text reaches a command or a CSV cell. */
interface Subscriber {
  readonly iccid: string;
  readonly imsi: string;
  readonly k: string;
  /** Absent under the xor algorithm. */
  readonly opc?: string;
  readonly msisdn?: string;
}

interface Writer {
  readonly extension: string;
  readonly header: string;
  line(subscriber: Subscriber): string;
}

/** With the separation bit, which LTE and 5G need (TS 33.102 annex H). */
const AMF = "8000";
/** The lowest that a card with 32 slots takes for fresh. */
const FIRST_SQN = "000000000020";
const DEFAULT_QCI = 9;
const ONE_GBIT = { value: 1, unit: 3 };
const AMBR = { downlink: ONE_GBIT, uplink: ONE_GBIT };

/** What a new subscriber gets from open5gs-dbctl: one slice, with IPv4v6 on the APN "internet". */
const OPEN5GS_SERVICE = JSON.stringify({
  ambr: AMBR,
  slice: [
    {
      sst: 1,
      default_indicator: true,
      session: [
        {
          name: "internet",
          type: 3,
          qos: {
            index: DEFAULT_QCI,
            arp: { priority_level: 8, pre_emption_capability: 1, pre_emption_vulnerability: 2 },
          },
          ambr: AMBR,
          pcc_rule: [],
        },
      ],
    },
  ],
  access_restriction_data: 32,
  network_access_mode: 0,
  subscriber_status: 0,
  operator_determined_barring: 0,
  subscribed_rau_tau_timer: 12,
  __v: 0,
}).slice(1);

const WRITERS: Readonly<Record<SubscriberFormat, Writer>> = {
  open5gs: {
    extension: "json",
    header: "",
    line({ imsi, k, opc, msisdn }): string {
      const own = { schema_version: 1, imsi, msisdn: msisdn ? [msisdn] : [], security: { k, op: null, opc, amf: AMF } };
      return `${JSON.stringify(own).slice(0, -1)},${OPEN5GS_SERVICE}\n`;
    },
  },
  srsran: {
    extension: "csv",
    header: "# Name,Auth,IMSI,Key,OP_Type,OP/OPc,AMF,SQN,QCI,IP_alloc\n",
    // Its reader wants an OPc under xor too, and does not use it.
    line: ({ iccid, imsi, k, opc }) =>
      `${[iccid, opc ? "mil" : "xor", imsi, k, "opc", opc ?? "0".repeat(k.length), AMF, FIRST_SQN, DEFAULT_QCI, "dynamic"].join(",").toLowerCase()}\n`,
  },
  "osmo-hlr": {
    extension: "vty",
    header: "enable\n",
    // Later releases call the algorithm xor-3g, and take xor as its abbreviation.
    line: ({ imsi, k, opc, msisdn }) =>
      [
        "create",
        `update aud3g ${opc ? `milenage k ${k} opc ${opc}` : `xor k ${k}`}`,
        ...(msisdn ? [`update msisdn ${msisdn}`] : []),
      ]
        .map((command) => `subscriber imsi ${imsi} ${command}\n`)
        .join(""),
  },
};

export const IN_THE_CLEAR: Diagnostic = {
  severity: "warning",
  subject: "--subscribers",
  message: "these files hold K and OPc in the clear, since no core network reads them under a transport key.",
};

/** The files that tell a core network of the cards. */
export class Subscribers {
  private readonly facts: ReadonlyMap<string, Fact>;
  private readonly msisdn?: string;
  private readonly files: readonly { writer: Writer; stream: StreamFile }[];

  constructor(folder: Folder, layout: Layout, first: Resolved, formats: readonly SubscriberFormat[]) {
    this.facts = new Map(factsOf(layout, first).map((fact) => [fact.name, fact]));
    this.msisdn = layout.parameters.find(({ name }) => plainName(name) === "msisdn")?.name;
    const isXor = first.tree.adfs.some(({ aid, auth }) => auth?.algorithm && applicationOf(aid)?.name === "USIM");
    const subject = "--subscribers";
    if (!["imsi", "ki", ...(isXor ? [] : ["opc"])].every((name) => this.facts.has(name))) {
      const cure = 'Give the USIM IMSI: { content: "${imsi}" } and auth: { k: "${k}", opc: "${opc}" }.';
      throw new InputError({
        subject,
        message: "a network needs each card's IMSI, K and OPc, and the layout lacks one.",
        cure,
      });
    }
    if (isXor && formats.includes("open5gs")) {
      throw new InputError({
        subject,
        message: "Open5GS does not have the xor algorithm.",
        cure: "Leave open5gs out of --subscribers, or remove algorithm: xor from the layout's auth.",
      });
    }
    this.files = [...new Set(formats)].map((format) => {
      const writer = WRITERS[format];
      const stream = folder.stream(`subscribers.${format}.${writer.extension}`);
      stream.write(writer.header);
      return { writer, stream };
    });
  }

  add(card: BuiltCard): void {
    const [iccid = "", imsi = "", k = "", opc] = ["iccid", "imsi", "ki", "opc"].map((name) =>
      this.facts.get(name)?.read(card),
    );
    const typed = card.values?.[this.msisdn ?? ""]?.replace(/^\+|[\s()./-]/g, "") ?? "";
    const subscriber = { iccid, imsi, k, opc, msisdn: /^\d{1,15}$/.test(typed) ? typed : undefined };
    for (const { writer, stream } of this.files) stream.write(writer.line(subscriber));
  }
}
