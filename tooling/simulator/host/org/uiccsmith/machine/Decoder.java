package org.uiccsmith.machine;

import org.uiccsmith.machine.Instruction.Cases;
import org.uiccsmith.machine.Instruction.Operation;

/** Decodes one instruction (Virtual Machine Specification, chapter 7), and checks its operands. */
final class Decoder {
  /** The order of the typed forms `_a`, `_b`, `_s` and `_i`. */
  private static final Kind[] FIELD_KINDS = {Kind.REFERENCE, Kind.BYTE, Kind.SHORT, Kind.INT};
  /** The order of `aload`, `sload` and `iload`, and of their like. */
  private static final Kind[] WORD_KINDS = {Kind.REFERENCE, Kind.SHORT, Kind.INT};

  // The operand that `dup_x` would have in the place of `dup` and of `dup2`. It serves `pop` and `pop2` too.
  private static final int ONE_WORD = 0x10;
  private static final int TWO_WORDS = 0x20;

  private final MethodComponent component;
  private final Reader code;
  private final Instruction it;
  private boolean continues = true;

  Decoder(MethodComponent component, Instruction instruction) {
    this.component = component;
    code = component.code;
    it = instruction;
  }

  void decode() {
    int opcode = code.u1();
    if (opcode <= Opcode.IIPUSH) {
      constant(opcode);
    } else if (opcode <= Opcode.IASTORE) {
      loadOrStore(opcode);
    } else if (opcode <= Opcode.SWAP_X) {
      shuffle(opcode);
    } else if (opcode <= Opcode.ICMP) {
      compute(opcode);
    } else if (opcode <= Opcode.GOTO) {
      branch(opcode - Opcode.IFEQ, code.s1());
    } else if (opcode <= Opcode.RETURN) {
      control(opcode);
    } else if (opcode <= Opcode.PUTFIELD_I) {
      field(opcode - Opcode.GETSTATIC_A);
    } else if (opcode <= Opcode.INSTANCEOF) {
      object(opcode);
    } else if (opcode <= Opcode.IINC_W) {
      increment(opcode == Opcode.SINC_W ? Kind.SHORT : Kind.INT, code.u1(), code.s2());
    } else if (opcode <= Opcode.GOTO_W) {
      branch(opcode - Opcode.IFEQ_W, code.s2());
    } else {
      Stop.unsoundUnless(opcode <= Opcode.PUTFIELD_I_THIS, "an opcode is unknown");
      laterField(opcode - Opcode.GETFIELD_A_W);
    }
    Stop.unsoundUnless(it.kind != Kind.INT || component.usesInt, "it uses int, and its header does not say so");
    if (continues && it.next == null) {
      it.next = component.at(code.at);
    }
  }

  /** `stack` has a letter for each word taken, the top last: n for a number, r for a reference, * for either. */
  private void is(Operation operation, Kind kind, String stack) {
    it.operation = operation;
    it.kind = kind;
    for (int i = 0; i < stack.length(); i++) {
      char letter = stack.charAt(i);
      it.takes = it.takes << 2 | (letter == 'r' ? 0 : Instruction.NUMBER) | (letter == 'n' ? 0 : Instruction.REFERENCE);
    }
  }

  private static String words(Kind kind) {
    return kind == Kind.REFERENCE ? "r" : kind == Kind.INT ? "nn" : "n";
  }

  private void constant(int opcode) {
    boolean isInt = opcode >= Opcode.ICONST_M1 && opcode <= Opcode.ICONST_5 || opcode >= Opcode.BIPUSH;
    is(opcode == Opcode.NOP ? Operation.NOP : isInt ? Operation.PUSH_INT : Operation.PUSH, isInt ? Kind.INT : null, "");
    it.operand =
        switch (opcode) {
          case Opcode.ACONST_NULL -> Word.NULL;
          case Opcode.BSPUSH, Opcode.BIPUSH -> code.s1();
          case Opcode.SSPUSH, Opcode.SIPUSH -> code.s2();
          case Opcode.IIPUSH -> code.s4();
          default -> opcode - (isInt ? Opcode.ICONST_0 : Opcode.SCONST_0);
        };
  }

  /** The stores repeat the loads: three with an operand, twelve without, and four for arrays. */
  private void loadOrStore(int opcode) {
    boolean stores = opcode >= Opcode.ASTORE;
    int form = opcode - (stores ? Opcode.ASTORE : Opcode.ALOAD);
    if (form >= 15) {
      Kind kind = FIELD_KINDS[form - 15];
      is(stores ? Operation.ARRAY_STORE : Operation.ARRAY_LOAD, kind, stores ? "rn" + words(kind) : "rn");
      return;
    }
    Kind kind = WORD_KINDS[form < 3 ? form : (form - 3) / 4];
    is(stores ? Operation.STORE : Operation.LOAD, kind, stores ? words(kind) : "");
    variable(form < 3 ? code.u1() : (form - 3) % 4, kind);
  }

  private void variable(int index, Kind kind) {
    Stop.unsoundUnless(index + kind.words <= it.method.localWords, "a local variable does not exist");
    it.operand = index;
  }

  private void shuffle(int opcode) {
    int counts =
        opcode >= Opcode.DUP_X ? code.u1() : opcode == Opcode.POP || opcode == Opcode.DUP ? ONE_WORD : TWO_WORDS;
    int top = counts >> 4;
    int depth = counts & 0x0F;
    if (opcode == Opcode.SWAP_X) {
      Stop.unsoundUnless(top >= 1 && top <= 2 && depth >= 1 && depth <= 2, "swap_x has wrong counts");
      is(Operation.SWAP, null, "*".repeat(top + depth));
    } else {
      depth = depth == 0 ? top : depth;
      Stop.unsoundUnless(top >= 1 && top <= 4 && depth >= top && depth <= top + 4, "dup_x has wrong counts");
      is(opcode <= Opcode.POP2 ? Operation.POP : Operation.DUP, null, "*".repeat(depth));
    }
    it.operand = top;
    it.second = depth;
  }

  private void compute(int opcode) {
    switch (opcode) {
      case Opcode.SNEG -> is(Operation.SHORT_NEGATE, null, "n");
      case Opcode.INEG -> is(Operation.INT_NEGATE, Kind.INT, "nn");
      case Opcode.SINC, Opcode.IINC -> increment(opcode == Opcode.SINC ? Kind.SHORT : Kind.INT, code.u1(), code.s1());
      case Opcode.S2B -> is(Operation.SHORT_TO_BYTE, null, "n");
      case Opcode.S2I -> is(Operation.SHORT_TO_INT, Kind.INT, "n");
      case Opcode.I2B, Opcode.I2S -> {
        is(Operation.NARROW_INT, Kind.INT, "nn");
        it.operand = opcode == Opcode.I2B ? Byte.BYTES : Short.BYTES;
      }
      case Opcode.ICMP -> is(Operation.COMPARE_INTS, Kind.INT, "nnnn");
      default -> {
        if (opcode % 2 == 1) {
          is(Operation.SHORT_ARITHMETIC, null, "nn");
        } else {
          is(Operation.INT_ARITHMETIC, Kind.INT, "nnnn");
        }
        it.operand = (opcode - Opcode.SADD) / 2;
      }
    }
  }

  private void increment(Kind kind, int index, int by) {
    is(Operation.INCREMENT, kind, "");
    variable(index, kind);
    it.second = by;
  }

  /** Six tests against zero, two against null, two of references, six of shorts, and `goto`. */
  private void branch(int form, int distance) {
    it.target = component.at(it.offset + distance);
    if (form < 6) {
      is(Operation.IF_ZERO, null, "n");
      it.operand = form;
    } else if (form < 10) {
      is(form < 8 ? Operation.IF_NULL : Operation.IF_REFERENCES, null, form < 8 ? "r" : "rr");
      it.operand = form % 2;
    } else if (form < 16) {
      is(Operation.IF_SHORTS, null, "nn");
      it.operand = form - 10;
    } else {
      is(Operation.NOP, null, "");
      it.next = it.target;
    }
  }

  private void control(int opcode) {
    continues = opcode == Opcode.JSR;
    switch (opcode) {
      case Opcode.JSR -> {
        is(Operation.JSR, null, "");
        it.target = jump();
      }
      case Opcode.RET -> {
        is(Operation.RET, null, "");
        variable(code.u1(), Kind.REFERENCE);
      }
      case Opcode.STABLESWITCH, Opcode.ITABLESWITCH, Opcode.SLOOKUPSWITCH, Opcode.ILOOKUPSWITCH ->
          cases(opcode % 2 == 1 ? Kind.SHORT : Kind.INT, opcode <= Opcode.ITABLESWITCH);
      case Opcode.RETURN -> is(Operation.RETURN, null, "");
      default -> {
        Kind kind = WORD_KINDS[opcode - Opcode.ARETURN];
        is(Operation.RETURN, kind, words(kind));
        it.operand = kind.words;
      }
    }
  }

  private Instruction jump() {
    return component.at(it.offset + code.s2());
  }

  private void cases(Kind kind, boolean table) {
    is(Operation.SWITCH, kind, words(kind));
    it.target = jump();
    int low = table ? key(kind) : 0;
    long count = table ? (long) key(kind) - low + 1 : code.u2();
    Stop.unsoundUnless(count >= (table ? 1 : 0) && count <= Short.MAX_VALUE, "a switch has wrong bounds");
    Cases cases = new Cases(new int[(int) count], new Instruction[(int) count]);
    for (int i = 0; i < count; i++) {
      cases.keys()[i] = table ? low + i : key(kind);
      cases.targets()[i] = jump();
      Stop.unsoundUnless(i == 0 || cases.keys()[i] > cases.keys()[i - 1], "a switch has its keys out of order");
    }
    it.entry = cases;
  }

  private int key(Kind kind) {
    return kind == Kind.INT ? code.s4() : code.s2();
  }

  /** Four forms each of `getstatic`, `putstatic`, `getfield` and `putfield`. */
  private void field(int form) {
    Kind kind = FIELD_KINDS[form % 4];
    boolean puts = form / 4 % 2 == 1;
    if (form >= 8) {
      instanceField(puts, kind, false, false);
      return;
    }
    is(puts ? Operation.PUT_STATIC : Operation.GET_STATIC, kind, puts ? words(kind) : "");
    Pool.StaticField field = component.pool.get(component.index(true), Pool.StaticField.class);
    int numbers = 2 * field.of().referenceCount;
    boolean inside =
        kind == Kind.REFERENCE
            ? field.offset() < numbers && field.offset() % 2 == 0
            : field.offset() >= numbers && field.offset() + kind.bytes <= field.of().imageSize;
    Stop.unsoundUnless(inside, "a static field has another type");
    it.entry = field.of();
    it.operand = kind == Kind.REFERENCE ? field.offset() / 2 : field.offset() - numbers;
  }

  /** Four forms each of `getfield_w`, `getfield_this`, `putfield_w` and `putfield_this`. */
  private void laterField(int form) {
    boolean ofThis = form / 4 % 2 == 1;
    instanceField(form >= 8, FIELD_KINDS[form % 4], !ofThis, ofThis);
  }

  private void instanceField(boolean puts, Kind kind, boolean wide, boolean ofThis) {
    if (ofThis) {
      variable(0, Kind.REFERENCE);
      is(puts ? Operation.PUT_FIELD_OF_THIS : Operation.GET_FIELD_OF_THIS, kind, puts ? words(kind) : "");
    } else {
      is(puts ? Operation.PUT_FIELD : Operation.GET_FIELD, kind, puts ? "r" + words(kind) : "r");
    }
    Pool.InstanceField field = component.pool.get(component.index(wide), Pool.InstanceField.class);
    int[] fields = field.of().fields;
    int last = field.index() + kind.words - 1;
    boolean fits = last < fields.length && kind.fits(fields[field.index()]) && kind.fits(fields[last]);
    Stop.unsoundUnless(fits, "a field has another type");
    it.entry = field.of();
    it.operand = field.index();
  }

  private void object(int opcode) {
    switch (opcode) {
      case Opcode.INVOKEVIRTUAL -> {
        is(Operation.INVOKE_VIRTUAL, null, "");
        it.entry = component.pool.get(component.index(true), Pool.VirtualMethod.class);
      }
      case Opcode.INVOKESPECIAL, Opcode.INVOKESTATIC -> {
        is(opcode == Opcode.INVOKESPECIAL ? Operation.INVOKE_SPECIAL : Operation.INVOKE_STATIC, null, "");
        int index = component.index(true);
        it.entry =
            opcode == Opcode.INVOKESPECIAL && component.pool.get(index) instanceof Pool.SuperMethod inherited
                ? inherited.method()
                : component.pool.get(index, Routine.class);
      }
      case Opcode.INVOKEINTERFACE -> {
        is(Operation.INVOKE_INTERFACE, null, "");
        it.second = code.u1();
        Stop.unsoundUnless(type().isInterface, "invokeinterface names a class");
        it.operand = code.u1();
      }
      case Opcode.NEW -> {
        is(Operation.NEW, null, "");
        Stop.unsoundUnless(!type().isInterface, "new names an interface");
      }
      case Opcode.NEWARRAY -> {
        is(Operation.NEW_ARRAY, Kind.ofArrayType(code.u1()), "n");
        Stop.unsoundUnless(it.kind != Kind.REFERENCE, "an array type is unknown");
      }
      case Opcode.ANEWARRAY -> {
        is(Operation.NEW_ARRAY, Kind.REFERENCE, "n");
        type();
      }
      case Opcode.ARRAYLENGTH -> is(Operation.ARRAY_LENGTH, null, "r");
      case Opcode.ATHROW -> {
        is(Operation.THROW, null, "r");
        continues = false;
      }
      default -> typeTest(opcode == Opcode.CHECKCAST ? Operation.CHECK_CAST : Operation.INSTANCE_OF, code.u1());
    }
  }

  private void typeTest(Operation operation, int arrayType) {
    is(operation, arrayType == 0 ? null : Kind.ofArrayType(arrayType), "r");
    if (it.kind == null || it.kind == Kind.REFERENCE) {
      type();
    } else {
      component.unusedIndex(true);
    }
  }

  private Type type() {
    Type type = component.pool.get(component.index(true), Type.class);
    it.entry = type;
    return type;
  }
}
