package org.uiccsmith.simulator;

import org.uiccsmith.machine.Aside;

/** One application's files in the hidden DF that `vault.ts` makes. They share the storage of the key files. */
final class Vault {
  static final int DF = 0xFFFE;

  static final int CODING = 0;
  static final int K = 1;
  static final int OPC = 2;
  static final int SEQUENCE = 3;
  static final int SERVICES = 4;

  private final Aside session;
  private final int application;

  Vault(Aside session, int application) {
    this.session = session;
    this.application = application;
  }

  /** Null if there is no such file, or it is too short. */
  byte[] read(int file, int offset, int length) {
    byte[] data =
        select(file) ? Response.parse(session.send(Bytes.of(0, Ins.READ_BINARY, 0, offset, length))).data() : null;
    return data != null && data.length == length ? data : null;
  }

  void write(int file, int offset, byte[] data) {
    if (select(file)) {
      session.send(new Command(0, Ins.UPDATE_BINARY, 0, offset, data).bytes());
    }
  }

  private boolean select(int file) {
    byte[] path = Bytes.join(Bytes.number(DF, 2), Bytes.of(application, file));
    Command select = new Command(0, Ins.SELECT, Command.SELECT_FROM_MF, Command.NO_ANSWER, path);
    return !Response.parse(session.send(select.bytes())).isError();
  }
}
