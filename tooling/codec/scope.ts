import { CodingError } from "../errors/errors.js";

/** Keys and indexes (from 0) that lead to a field. */
export type FieldPath = readonly (string | number)[];

export interface Problem {
  readonly severity: "error" | "warning";
  readonly field: FieldPath;
  readonly message: string;
  readonly cure?: string;
}

/** The field that a coder works on. Problems are collected rather than thrown, so that one run finds them all. */
export class Scope {
  constructor(
    /** Shared by every scope that `at` makes from this one. */
    readonly problems: Problem[] = [],
    private readonly parent?: Scope,
    private readonly key?: string | number,
  ) {}

  at(...keys: FieldPath): Scope {
    let scope: Scope = this;
    for (const key of keys) scope = new Scope(this.problems, scope, key);
    return scope;
  }

  get field(): FieldPath {
    return this.parent && this.key !== undefined ? [...this.parent.field, this.key] : [];
  }

  /** Whether an error has been found in any field so far. */
  get failed(): boolean {
    return this.problems.some(({ severity }) => severity === "error");
  }

  error(message: string, cure?: string): void {
    this.problems.push({ severity: "error", field: this.field, message, cure });
  }

  warn(message: string, cure?: string): void {
    this.problems.push({ severity: "warning", field: this.field, message, cure });
  }

  /** Runs `work`. A CodingError from it becomes an error of this field, and the result is undefined. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CodingError)) throw error;
      this.at(...error.field).error(error.message, error.cure);
      return undefined;
    }
  }
}
