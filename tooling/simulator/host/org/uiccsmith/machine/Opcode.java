package org.uiccsmith.machine;

/** The opcodes that `Decoder` names (Virtual Machine Specification, chapter 8). It counts from these to the rest. */
final class Opcode {
  static final int NOP = 0x00;
  static final int ACONST_NULL = 0x01;
  static final int SCONST_0 = 0x03;
  static final int ICONST_M1 = 0x09;
  static final int ICONST_0 = 0x0A;
  static final int ICONST_5 = 0x0F;
  static final int BSPUSH = 0x10;
  static final int SSPUSH = 0x11;
  static final int BIPUSH = 0x12;
  static final int SIPUSH = 0x13;
  static final int IIPUSH = 0x14;
  static final int ALOAD = 0x15;
  static final int ASTORE = 0x28;
  static final int IASTORE = 0x3A;
  static final int POP = 0x3B;
  static final int POP2 = 0x3C;
  static final int DUP = 0x3D;
  static final int DUP_X = 0x3F;
  static final int SWAP_X = 0x40;
  static final int SADD = 0x41;
  static final int SNEG = 0x4B;
  static final int INEG = 0x4C;
  static final int SINC = 0x59;
  static final int IINC = 0x5A;
  static final int S2B = 0x5B;
  static final int S2I = 0x5C;
  static final int I2B = 0x5D;
  static final int I2S = 0x5E;
  static final int ICMP = 0x5F;
  static final int IFEQ = 0x60;
  static final int GOTO = 0x70;
  static final int JSR = 0x71;
  static final int RET = 0x72;
  static final int STABLESWITCH = 0x73;
  static final int ITABLESWITCH = 0x74;
  static final int SLOOKUPSWITCH = 0x75;
  static final int ILOOKUPSWITCH = 0x76;
  static final int ARETURN = 0x77;
  static final int RETURN = 0x7A;
  static final int GETSTATIC_A = 0x7B;
  static final int PUTFIELD_I = 0x8A;
  static final int INVOKEVIRTUAL = 0x8B;
  static final int INVOKESPECIAL = 0x8C;
  static final int INVOKESTATIC = 0x8D;
  static final int INVOKEINTERFACE = 0x8E;
  static final int NEW = 0x8F;
  static final int NEWARRAY = 0x90;
  static final int ANEWARRAY = 0x91;
  static final int ARRAYLENGTH = 0x92;
  static final int ATHROW = 0x93;
  static final int CHECKCAST = 0x94;
  static final int INSTANCEOF = 0x95;
  static final int SINC_W = 0x96;
  static final int IINC_W = 0x97;
  static final int IFEQ_W = 0x98;
  static final int GOTO_W = 0xA8;
  static final int GETFIELD_A_W = 0xA9;
  static final int PUTFIELD_I_THIS = 0xB8;

  private Opcode() {}
}
