package org.uiccsmith.simulator;

import org.uiccsmith.machine.Api;
import org.uiccsmith.machine.Sw;
import org.uiccsmith.machine.Thrown;

/** The reasons of uicc.access.UICCException, in their order from 1. */
enum FileFailure {
  NO_EF_SELECTED,
  COMMAND_INCOMPATIBLE,
  SECURITY_STATUS_NOT_SATISFIED,
  FILE_NOT_FOUND,
  INTERNAL_ERROR,
  REF_DATA_INVALIDATED,
  OUT_OF_FILE_BOUNDARIES,
  OUT_OF_RECORD_BOUNDARIES,
  RECORD_NOT_FOUND,
  INVALID_MODE,
  COMMAND_NOT_ALLOWED,
  MAX_VALUE_REACHED,
  MEMORY_PROBLEM,
  CONDITIONS_OF_USE_NOT_SATISFIED,
  REFERENCED_DATA_NOT_FOUND,
  OUT_OF_DATA_BOUNDARIES,
  NOT_ENOUGH_MEMORY_SPACE,
  INVALID_TAG_VALUE;

  Thrown raise() {
    return new Thrown(Api.type("uicc/access/UICCException"), ordinal() + 1);
  }

  void unless(boolean condition) {
    if (!condition) {
      throw raise();
    }
  }

  /** Returns an answer that is no error. */
  static Response check(Response response) {
    if (response.isError()) {
      throw of(response.sw()).raise();
    }
    return response;
  }

  private static FileFailure of(int sw) {
    return switch (sw) {
      case Sw.MEMORY_PROBLEM -> MEMORY_PROBLEM;
      case Sw.WRONG_LENGTH -> OUT_OF_RECORD_BOUNDARIES;
      case Sw.COMMAND_INCOMPATIBLE -> COMMAND_INCOMPATIBLE;
      case Sw.SECURITY_NOT_SATISFIED -> SECURITY_STATUS_NOT_SATISFIED;
      case Sw.DEACTIVATED -> REF_DATA_INVALIDATED;
      case Sw.CONDITIONS_NOT_SATISFIED -> CONDITIONS_OF_USE_NOT_SATISFIED;
      case Sw.NO_EF_SELECTED -> NO_EF_SELECTED;
      case Sw.WRONG_DATA -> INVALID_TAG_VALUE;
      case Sw.NOT_FOUND -> FILE_NOT_FOUND;
      case Sw.RECORD_NOT_FOUND -> RECORD_NOT_FOUND;
      case Sw.NO_MEMORY -> NOT_ENOUGH_MEMORY_SPACE;
      case Sw.INCORRECT_P1_P2 -> INVALID_MODE;
      case Sw.DATA_NOT_FOUND -> REFERENCED_DATA_NOT_FOUND;
      case Sw.OUTSIDE_FILE -> OUT_OF_FILE_BOUNDARIES;
      case Sw.MAX_VALUE_REACHED -> MAX_VALUE_REACHED;
      default -> INTERNAL_ERROR;
    };
  }
}
