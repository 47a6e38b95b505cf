import { concatAll } from "../codec/bytes.js";
import { tlv } from "../codec/tlv.js";
import { encodeCondition, MODE_BITS, RuleTag } from "../tree/access.js";
import { KEY_REFERENCES, KeyReference } from "../tree/keys.js";
import { asCode, asList, asNumber, asObject, asText, unexpected } from "./json.js";

/** pySim's names for the bits of an access mode byte, for an EF and then for a DF. */
const MODES = {
  read_search_compare: MODE_BITS.ef.read,
  update_erase: MODE_BITS.ef.update,
  write_append: MODE_BITS.ef.write,
  deactivate_file_or_record: MODE_BITS.ef.deactivate,
  activate_file_or_record: MODE_BITS.ef.activate,
  terminate_ef: MODE_BITS.ef.terminate,
  delete_file: MODE_BITS.ef.delete,
  delete_file_child: MODE_BITS.df.deleteChild,
  create_file_ef: MODE_BITS.df.createEf,
  create_file_df: MODE_BITS.df.createDf,
  deactivate_file: MODE_BITS.df.deactivate,
  activate_file: MODE_BITS.df.activate,
  terminate_df: MODE_BITS.df.terminate,
};
/** The low bits of tags 81 to 8F say which bytes of a command's header follow. */
const HEADER_BITS = { CLA: 0x08, INS: 0x04, P1: 0x02, P2: 0x01 };

/** pySim counts the global PINs from PIN1 and the local ones from 2PIN1. */
function referenceOf(name: string): number {
  const [, local, number] = /^(2?)PIN([1-8])$/.exec(name) ?? [];
  if (number) return (local ? KeyReference.PIN2 : KeyReference.PIN1) + Number(number) - 1;
  return KEY_REFERENCES.get(name === "UNIVERSAL_PIN" ? "universal" : name.toLowerCase()) ?? unexpected("a key's name");
}

function dataObject(decoded: unknown, nested = false): Uint8Array {
  const [name, value] = Object.entries(asObject(decoded))[0] ?? [];
  switch (name) {
    case "access_mode":
      return tlv(RuleTag.MODE, [asList(value).reduce<number>((mask, bit) => mask | asCode(bit, MODES), 0)]);
    case "command_header": {
      const given = Object.entries(HEADER_BITS).filter(([part]) => part in asObject(value));
      const tag = given.reduce<number>((bits, [, bit]) => bits | bit, RuleTag.MODE);
      return tlv(
        tag,
        given.map(([part]) => asNumber(asObject(value)[part])),
      );
    }
    case "always":
      return tlv(RuleTag.ALWAYS);
    case "never":
      return tlv(RuleTag.NEVER);
    case "control_reference_template":
      return encodeCondition([referenceOf(asText(value))]);
    default:
      if (name !== "or" || nested) return unexpected("an access rule that we can encode");
      return tlv(RuleTag.ANY, concatAll(asList(value).map((each) => dataObject(each, true))));
  }
}

/** An EF_ARR record from pySim's decoded form. */
export function encodeDecodedRules(decoded: unknown): Uint8Array {
  return concatAll(asList(decoded).flatMap((rule) => asList(rule).map((each) => dataObject(each))));
}
