package org.uiccsmith.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uiccsmith.machine.Instruction.Cases;
import org.uiccsmith.machine.Instruction.Handler;

/**
 * Runs bytecode. A load file has no types to verify it by, so each instruction checks the words that it takes. A frame
 * is the arguments, the other variables and the operands, in a row on one stack.
 */
final class Interpreter {
  /** What cref keeps for a call beside its variables and operands, such as where to return and the caller's context. */
  private static final int LINK_WORDS = 5;
  /** An instruction may push this much before the frame's bound is checked. */
  private static final int SPARE_WORDS = 260;

  final int[] stack;
  /** Where a call from outside the bytecode puts its arguments. */
  int free;

  private final Machine machine;
  private final Meter meter;
  private final ObjectInstructions objects;
  private final int stackLimit;
  private final int bytecodeLimit;
  private int depth;

  Interpreter(Machine machine) {
    this.machine = machine;
    meter = machine.meter;
    stackLimit = machine.limits.stack();
    bytecodeLimit = machine.limits.bytecodes();
    stack = new int[stackLimit + SPARE_WORDS];
    objects = new ObjectInstructions(machine, stack);
  }

  int run(CodeMethod method, int top) {
    Stop.unsoundUnless(!method.isAbstract, "an abstract method is called");
    int base = top - method.argumentWords;
    int floor = base + method.localWords;
    int words = floor + method.maxStack + LINK_WORDS * (depth + 1);
    if (words > stackLimit) {
      throw new Stop("the stack of " + stackLimit + " words overflowed");
    }
    meter.stackWords = Math.max(meter.stackWords, words);
    meter.callDepth = Math.max(meter.callDepth, ++depth);
    Arrays.fill(stack, top, floor, Word.UNSET);
    try {
      return execute(method, base, floor);
    } finally {
      depth--;
    }
  }

  private int execute(CodeMethod method, int base, int floor) {
    int[] stack = this.stack;
    int ceiling = floor + method.maxStack;
    int top = floor;
    Instruction now = method.first;
    List<Instruction> returns = null;
    while (true) {
      try {
        if (++meter.bytecodes > bytecodeLimit) {
          throw new Stop("the command had not ended after " + bytecodeLimit + " bytecodes");
        }
        for (int takes = now.takes, at = top - 1; takes != 0; takes >>= 2, at--) {
          if (at < floor || (takes & (stack[at] >= Word.NULL ? Instruction.REFERENCE : Instruction.NUMBER)) == 0) {
            throw Stop.unsound("an instruction does not find its operands on the stack");
          }
        }
        Instruction next = now.next;
        int operand = now.operand;
        switch (now.operation) {
          case NOP -> {}
          case PUSH -> stack[top++] = operand;
          case PUSH_INT -> top = Word.putInt(stack, top, operand);
          case LOAD -> {
            stack[top++] = variable(base + operand, now.kind);
            if (now.kind == Kind.INT) {
              stack[top++] = variable(base + operand + 1, Kind.INT);
            }
          }
          case STORE -> {
            if (now.kind == Kind.INT) {
              stack[base + operand + 1] = stack[--top];
            }
            stack[base + operand] = stack[--top];
          }
          case INCREMENT -> increment(base + operand, now.kind, now.second);
          case POP -> top -= operand;
          case DUP -> top = duplicate(top, operand, now.second);
          case SWAP -> duplicate(top, operand, operand + now.second);
          case SHORT_ARITHMETIC -> {
            top--;
            stack[top - 1] = (short) Arithmetic.apply(operand, stack[top - 1], stack[top]);
          }
          case INT_ARITHMETIC -> {
            int result = Arithmetic.apply(operand, Word.getInt(stack, top - 4), Word.getInt(stack, top - 2));
            top = Word.putInt(stack, top - 4, result);
          }
          case SHORT_NEGATE -> stack[top - 1] = (short) -stack[top - 1];
          case INT_NEGATE -> Word.putInt(stack, top - 2, -Word.getInt(stack, top - 2));
          case SHORT_TO_BYTE -> stack[top - 1] = (byte) stack[top - 1];
          case SHORT_TO_INT -> top = Word.putInt(stack, top - 1, stack[top - 1]);
          case NARROW_INT -> {
            top--;
            stack[top - 1] = operand == Byte.BYTES ? (byte) stack[top] : stack[top];
          }
          case COMPARE_INTS -> {
            top -= 3;
            stack[top - 1] = Integer.compare(Word.getInt(stack, top - 1), Word.getInt(stack, top + 1));
          }
          case IF_ZERO -> next = Arithmetic.holds(operand, stack[--top], 0) ? now.target : next;
          case IF_SHORTS -> {
            top -= 2;
            next = Arithmetic.holds(operand, stack[top], stack[top + 1]) ? now.target : next;
          }
          case IF_NULL -> next = Arithmetic.holds(operand, live(stack[--top]), Word.NULL) ? now.target : next;
          case IF_REFERENCES ->
              next = Arithmetic.holds(operand, live(stack[--top]), live(stack[--top])) ? now.target : next;
          case JSR -> {
            returns = returns == null ? new ArrayList<>() : returns;
            if (!returns.contains(next)) {
              returns.add(next);
            }
            stack[top++] = Word.RETURN_ADDRESS + returns.indexOf(next);
            next = now.target;
          }
          case RET -> next = returnPlace(returns, stack[base + operand]);
          case SWITCH -> {
            top -= now.kind.words;
            Cases cases = (Cases) now.entry;
            int found = Arrays.binarySearch(cases.keys(), now.kind == Kind.INT ? Word.getInt(stack, top) : stack[top]);
            next = found < 0 ? now.target : cases.targets()[found];
          }
          case RETURN -> {
            for (int i = 0; i < operand; i++) {
              stack[base + i] = stack[top - operand + i];
            }
            return base + operand;
          }
          case GET_FIELD -> top = objects.getField(now, stack[top - 1], top - 1);
          case GET_FIELD_OF_THIS -> top = objects.getField(now, stack[base], top);
          case PUT_FIELD -> top = objects.putField(now, stack[top - now.kind.words - 1], top) - 1;
          case PUT_FIELD_OF_THIS -> top = objects.putField(now, stack[base], top);
          case GET_STATIC -> top = objects.getStatic(now, top);
          case PUT_STATIC -> top = objects.putStatic(now, top);
          case ARRAY_LOAD -> top = objects.arrayLoad(now.kind, top);
          case ARRAY_STORE -> top = objects.arrayStore(now.kind, top);
          case ARRAY_LENGTH -> stack[top - 1] = objects.arrayLength(stack[top - 1]);
          case NEW -> stack[top++] = machine.allocate(CardObject.instance((Type) now.entry)).reference;
          case NEW_ARRAY ->
              stack[top - 1] = machine.allocate(CardObject.array(now.kind, (Type) now.entry, stack[top - 1])).reference;
          case CHECK_CAST -> Failure.CLASS_CAST.unless(objects.isInstance(now, stack[top - 1], true));
          case INSTANCE_OF -> stack[top - 1] = objects.isInstance(now, stack[top - 1], false) ? 1 : 0;
          case THROW -> throw objects.thrown(stack[top - 1]);
          case INVOKE_STATIC, INVOKE_SPECIAL -> top = objects.invokeDirect(now, floor, top);
          case INVOKE_VIRTUAL -> top = objects.invokeVirtual(now, floor, top);
          case INVOKE_INTERFACE -> top = objects.invokeInterface(now, floor, top);
        }
        Stop.unsoundUnless(top <= ceiling, "a method uses more stack than it declares");
        now = next;
      } catch (Abrupt abrupt) {
        abrupt.passes(now);
        now = handlerFor(abrupt, now);
        stack[floor] = caught((Thrown) abrupt);
        top = floor + 1;
      }
    }
  }

  private int variable(int at, Kind kind) {
    Stop.unsoundUnless(kind.fits(stack[at]), "a local variable holds another type, or nothing");
    return stack[at];
  }

  private void increment(int at, Kind kind, int by) {
    int first = variable(at, kind);
    if (kind == Kind.INT) {
      variable(at + 1, kind);
      Word.putInt(stack, at, Word.getInt(stack, at) + by);
    } else {
      stack[at] = (short) (first + by);
    }
  }

  /** Inserts a copy of the top `count` words, `down` words down. */
  private int duplicate(int top, int count, int down) {
    for (int at = top - 1; at >= top - down; at--) {
      stack[at + count] = stack[at];
    }
    for (int i = 0; i < count; i++) {
      stack[top - down + i] = stack[top + i];
    }
    return top + count;
  }

  private int live(int reference) {
    return Word.of(machine.heap.get(reference));
  }

  private static Instruction returnPlace(List<Instruction> returns, int word) {
    long index = (long) word - Word.RETURN_ADDRESS;
    Stop.unsoundUnless(returns != null && index >= 0 && index < returns.size(), "ret finds no return address");
    return returns.get((int) index);
  }

  private static Instruction handlerFor(Abrupt abrupt, Instruction place) {
    if (place.handlers != null && abrupt instanceof Thrown thrown) {
      for (Handler handler : place.handlers) {
        if (handler.type() == null || thrown.type.isA(handler.type())) {
          return handler.target();
        }
      }
    }
    throw abrupt;
  }

  /** The reference that a handler gets. */
  private int caught(Thrown thrown) {
    if (thrown.object != null) {
      return thrown.object.reference;
    }
    if (meter.caughtFault.isEmpty() && thrown.isCrash()) {
      meter.caughtFault = thrown.describe();
    }
    CardObject object = machine.heap.singleton(thrown.type, CardObject.Sharing.TEMPORARY);
    if (object.length > 0) {
      object.words[0] = thrown.reason;
    }
    objects.lastCaught = thrown;
    return object.reference;
  }
}
