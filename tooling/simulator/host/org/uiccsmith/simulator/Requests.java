package org.uiccsmith.simulator;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uiccsmith.machine.Sw;

/** Carries out the requests of `simulator.ts` and `card.ts`. The first field names the request, the second its card. */
final class Requests {
  private static final int FIRST_ARGUMENT = 2;

  private final Map<String, Card> cards = new HashMap<>();

  byte[] answer(List<byte[]> fields) {
    String name = text(fields.get(1));
    Card card = cards.get(name);
    List<byte[]> arguments = fields.subList(FIRST_ARGUMENT, fields.size());
    String request = text(fields.get(0));
    switch (request) {
      case "transmit" -> {
        int cutAt = arguments.size() > 1 ? Integer.parseInt(text(arguments.get(1))) : 0;
        return card.transmit(arguments.get(0), cutAt, arguments.size() > 2);
      }
      case "load", "install" -> {
        return manage(card, request, arguments);
      }
      case "cost" -> {
        return bytes(card.report.cost());
      }
      case "inspect" -> {
        return bytes(card.report.inspection(card));
      }
      case "journal" -> {
        return bytes(card.journal.text());
      }
      case "reset" -> {
        card.reset(null);
        card.report.note(card.machine.meter);
        return card.registry.nativeFiles == null ? Bytes.NONE : card.registry.nativeFiles.family.atr;
      }
      case "create" -> cards.put(name, new Card(settings(arguments.get(0))));
      case "copy" -> cards.put(text(arguments.get(0)), card.copy());
      case "destroy" -> cards.remove(name).registry.toolkit.reset();
      case "makeNative" -> card.registry.makeNative(arguments.get(0), arguments.get(1), arguments.get(2));
      case "replay" -> new Replay(card).run(text(arguments.get(0)));
      default -> throw new IllegalArgumentException("there is no request " + request);
    }
    return Bytes.NONE;
  }

  /** Lines of `name=value`. */
  private static Map<String, String> settings(byte[] lines) {
    Map<String, String> settings = new HashMap<>();
    for (String line : text(lines).split("\n")) {
      settings.put(line.substring(0, line.indexOf('=')), line.substring(line.indexOf('=') + 1));
    }
    return settings;
  }

  /**
   * Does without a secure channel. After the package's AID, `load` has the load file, which is skipped if the card has
   * that package. `install` has the applet's AID, the instance's AID, the privileges and the install parameters.
   */
  private static byte[] manage(Card card, String request, List<byte[]> arguments) {
    Registry registry = card.registry;
    card.machine.meter.start(0, false);
    try {
      if (request.equals("install")) {
        int privileges = registry.grantable(arguments.get(3)[0] & 0xFF);
        registry.install(arguments.get(0), arguments.get(1), arguments.get(2), privileges, arguments.get(4));
        registry.makeSelectable(registry.instance(arguments.get(2)), privileges);
      } else if (!registry.hasPackage(arguments.get(0))) {
        registry.load(arguments.get(0), arguments.get(1));
      }
      return Response.status(Sw.OK).bytes();
    } catch (Refusal refusal) {
      return Response.status(refusal.sw).bytes();
    } finally {
      card.report.note(card.machine.meter);
    }
  }

  private static String text(byte[] field) {
    return new String(field, StandardCharsets.UTF_8);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
