package org.uiccsmith.simulator;

import static org.uiccsmith.simulator.AkaFunctions.BLOCK;
import static org.uiccsmith.simulator.AkaFunctions.HALF;
import static org.uiccsmith.simulator.AkaFunctions.SQN_LENGTH;
import static org.uiccsmith.simulator.AkaFunctions.xor;

import java.util.Arrays;
import org.uiccsmith.machine.Aside;
import org.uiccsmith.machine.Exchange;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Sw;

/**
 * What a family's SIM does with its keys and our applet does not: it authenticates from files, under its own ADM key.
 */
final class FamilyKeys {
  static final int ADM1 = 0x0A;

  private static final int GSM_CONTEXT = 0x80;
  private static final int SUCCESS = 0xDB;
  private static final int RESYNC = 0xDC;
  /** In an AID. That byte tells a USIM from an ISIM. */
  private static final int APPLICATION_CODE_END = 6;

  /** Of the file `Vault.CODING`, which `vault.ts` describes. */
  private static final int CODING_LENGTH = 10;
  /** Service 27 of EF_UST. */
  private static final int GSM_ACCESS_BYTE = 3;
  private static final int GSM_ACCESS_BIT = 0x04;

  // The file of sequence numbers, as sysmocom codes it. Its limits on the step and the age are not applied.
  private static final int SKIP_NEXT_CHECK = 0x80;
  private static final int CHECK = 0x10;
  private static final int FIRST_SLOT = 14;
  private static final int SLOTS = 32;

  private final Machine machine;
  private final NativeFiles files;
  private final int channel;

  FamilyKeys(Machine machine, NativeFiles files, int channel) {
    this.machine = machine;
    this.files = files;
    this.channel = channel;
  }

  /** The SIM's answer to a command, given the applet's. */
  byte[] amend(byte[] apdu, byte[] answer) {
    int ins = apdu[1] & 0xFF;
    if (ins != Ins.VERIFY && ins != Ins.AUTHENTICATE) {
      return answer;
    }
    Command command = Command.parse(apdu);
    int sw = Response.parse(answer).sw();
    int adm = files.family.adm;
    if (ins == Ins.VERIFY && adm != ADM1 && command.p2() == adm && command.data().length > 0 && sw == Sw.OK) {
      // The applet holds this key as ADM1 too, for the rules that name that one. `Family` keeps ADM1 from the terminal.
      byte[] asAdm1 = new Command(command.cla(), Ins.VERIFY, 0, ADM1, command.data()).bytes();
      machine.channels.process(channel, Exchange.of(asAdm1), false);
    }
    // Any other status is about the PIN, the context or the command's form, and stands.
    if (ins == Ins.VERIFY || !files.family.hasKeyFiles || (sw != Sw.OK && sw != Sw.WRONG_MAC)) {
      return answer;
    }
    byte[] name = files.activeApplication(channel);
    try (Aside session = new Aside(machine, files.applet)) {
      Vault vault = new Vault(session, name.length > APPLICATION_CODE_END ? name[APPLICATION_CODE_END] : 0);
      byte[] coding = vault.read(Vault.CODING, 0, CODING_LENGTH);
      return coding == null ? answer : authenticate(vault, new Fields(coding), command).bytes();
    }
  }

  private static Response authenticate(Vault vault, Fields coding, Command command) {
    Fields data = new Fields(command.data());
    AkaFunctions functions = functionsOf(vault, coding, data.value());
    if (functions == null) {
      return Response.status(Sw.WRONG_MAC);
    }
    if (command.p2() == GSM_CONTEXT) {
      return Response.ok(Bytes.join(Bytes.lv(functions.sres()), Bytes.lv(functions.kc())));
    }
    byte[] autn = data.value();
    byte[] sequence = xor(Bytes.part(autn, 0, HALF), functions.ak());
    if (!Arrays.equals(functions.sign().apply(sequence), 0, HALF, autn, HALF, BLOCK)) {
      return Response.status(Sw.WRONG_MAC);
    }
    byte[] highest = highestUnlessFresh(vault, Bytes.part(sequence, 0, SQN_LENGTH));
    if (highest != null) {
      byte[] mac = Bytes.part(functions.sign().apply(Arrays.copyOf(highest, HALF)), HALF, BLOCK);
      return Response.ok(Bytes.tlv(RESYNC, xor(highest, functions.resyncAk()), mac));
    }
    byte[] services = vault.read(Vault.SERVICES, GSM_ACCESS_BYTE, 1);
    byte[] kc = services != null && (services[0] & GSM_ACCESS_BIT) != 0 ? Bytes.lv(functions.kc()) : Bytes.NONE;
    return Response.ok(
        Bytes.join(Bytes.tlv(SUCCESS, functions.res()), Bytes.lv(functions.ck()), Bytes.lv(functions.ik()), kc));
  }

  /** Null where the files choose an algorithm that is not simulated, which no network's MAC then fits. */
  private static AkaFunctions functionsOf(Vault vault, Fields coding, byte[] rand) {
    byte[] k = vault.read(Vault.K, coding.number(1), BLOCK);
    byte[] operator = vault.read(Vault.OPC, coding.number(1), BLOCK);
    byte[] flags = vault.read(coding.number(1), coding.number(1), 1);
    if (k == null || operator == null || flags == null) {
      return null;
    }
    if ((flags[0] & coding.number(1)) == coding.number(1)) {
      return AkaFunctions.milenage(k, operator, rand);
    }
    if ((flags[0] & coding.number(1)) == coding.number(1)) {
      return AkaFunctions.milenage(k, AkaFunctions.opc(k, operator), rand);
    }
    return (flags[0] & coding.number(1)) == coding.number(1) ? AkaFunctions.test(k, rand) : null;
  }

  /** TS 33.102 C.2.2. A fresh number is stored, and gives null. */
  private static byte[] highestUnlessFresh(Vault vault, byte[] sqn) {
    byte[] file = vault.read(Vault.SEQUENCE, 0, FIRST_SLOT + SLOTS * SQN_LENGTH);
    int slot = FIRST_SLOT + (sqn[SQN_LENGTH - 1] & (SLOTS - 1)) * SQN_LENGTH;
    byte[] seq = sqn.clone();
    seq[SQN_LENGTH - 1] &= -SLOTS;
    boolean checks = (file[0] & (CHECK | SKIP_NEXT_CHECK)) == CHECK;
    if (!checks || Arrays.compareUnsigned(seq, Bytes.part(file, slot, slot + SQN_LENGTH)) > 0) {
      vault.write(Vault.SEQUENCE, slot, sqn);
      vault.write(Vault.SEQUENCE, 0, Bytes.of(file[0] & ~SKIP_NEXT_CHECK));
      return null;
    }
    byte[] highest = new byte[SQN_LENGTH];
    for (int at = FIRST_SLOT; at < file.length; at += SQN_LENGTH) {
      byte[] each = Bytes.part(file, at, at + SQN_LENGTH);
      highest = Arrays.compareUnsigned(each, highest) > 0 ? each : highest;
    }
    return highest;
  }
}
