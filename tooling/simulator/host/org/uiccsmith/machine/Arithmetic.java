package org.uiccsmith.machine;

/** The operators and comparisons, numbered as their opcodes follow each other. A short's result is narrowed later. */
final class Arithmetic {
  // 5 is negation, which has one operand, and 11 is xor.
  private static final int ADD = 0;
  private static final int SUB = 1;
  private static final int MUL = 2;
  private static final int DIV = 3;
  private static final int REM = 4;
  private static final int SHL = 6;
  private static final int SHR = 7;
  private static final int USHR = 8;
  private static final int AND = 9;
  private static final int OR = 10;

  private static final int EQ = 0;
  private static final int NE = 1;
  private static final int LT = 2;
  private static final int GE = 3;
  private static final int GT = 4;

  private Arithmetic() {}

  static int apply(int operator, int left, int right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUB -> left - right;
      case MUL -> left * right;
      case DIV -> left / divisor(right);
      case REM -> left % divisor(right);
      case SHL -> left << right;
      case SHR -> left >> right;
      case USHR -> left >>> right;
      case AND -> left & right;
      case OR -> left | right;
      default -> left ^ right;
    };
  }

  private static int divisor(int value) {
    Failure.ARITHMETIC.unless(value != 0);
    return value;
  }

  static boolean holds(int comparison, int left, int right) {
    return switch (comparison) {
      case EQ -> left == right;
      case NE -> left != right;
      case LT -> left < right;
      case GE -> left >= right;
      case GT -> left > right;
      default -> left <= right;
    };
  }
}
