/** How the threads of one run share out its pieces: three integers in shared memory. */
export type PieceBoard = Int32Array;

const NEXT = 0;
const ALLOWED = 1;
const STATE = 2;

const OPEN = 0;
/** A piece has failed. Those in hand go on, since an earlier one may fail too. */
const HALTED = 1;
const CANCELLED = 2;

export function newBoard(): PieceBoard {
  return new Int32Array(new SharedArrayBuffer(12));
}

/** Lets the pieces below `end` be claimed. */
export function allowPieces(board: PieceBoard, end: number): void {
  Atomics.store(board, ALLOWED, end);
}

/** How many pieces could be claimed now. */
export function openPieces(board: PieceBoard): number {
  if (Atomics.load(board, STATE) !== OPEN) return 0;
  return Atomics.load(board, ALLOWED) - Atomics.load(board, NEXT);
}

/** The first piece that no thread has had, if it is allowed. The caller must then run it. */
export function claimPiece(board: PieceBoard): number | undefined {
  for (;;) {
    const piece = Atomics.load(board, NEXT);
    if (Atomics.load(board, STATE) !== OPEN || piece >= Atomics.load(board, ALLOWED))
      return undefined;
    if (Atomics.compareExchange(board, NEXT, piece, piece + 1) === piece) return piece;
  }
}

export function haltPieces(board: PieceBoard): void {
  Atomics.compareExchange(board, STATE, OPEN, HALTED);
}

export function cancelPieces(board: PieceBoard): void {
  Atomics.store(board, STATE, CANCELLED);
}

export function isCancelled(board: PieceBoard): boolean {
  return Atomics.load(board, STATE) === CANCELLED;
}
