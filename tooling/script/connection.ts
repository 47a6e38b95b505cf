export interface Response {
  readonly data: Uint8Array;
  readonly sw: number;
}

export interface TransmitOptions {
  /** The command's data, and the answer's, must not be logged. */
  readonly secret?: boolean;
}

/** Something that answers APDUs: a card, or a secure channel to one. */
export interface ApduChannel {
  /** Sends one whole APDU and returns its final answer. The transport deals with 61xx and 6Cxx. */
  transmit(apdu: Uint8Array, options?: TransmitOptions): Promise<Response>;
}

/** A powered card, in a reader or simulated. */
export interface CardConnection extends ApduChannel {
  /** Resets the card and returns its ATR. */
  reset(): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** Is told how far a job on a card has come. */
export type Progress = (done: number, total: number) => void;
