package org.hearken.acquisition.cc3200;

import org.hearken.acquisition.UnitMode;

/**
 * What truly happened inside an emulator. No real board tells any of this, so a driver must never
 * depend on it.
 *
 * @param seconds emulated time so far
 * @param toBoard datagrams sent to the board, lost ones included
 * @param fromBoard datagrams that the board sent, lost ones included
 * @param queuedMs audio waiting to be played
 * @param loudestRecordCounts the largest sample played into either ear
 * @param loudestImpedanceCounts the largest sample played with the switch on impedance
 * @param soundFrames frames played, in either mode, with more than the one count of dither
 */
public record Tally(
    double seconds,
    long underruns,
    long overruns,
    long toBoard,
    long lostToBoard,
    long fromBoard,
    long lostFromBoard,
    double queuedMs,
    double mostQueuedMs,
    int loudestRecordCounts,
    int loudestImpedanceCounts,
    long soundFrames) {
  static Tally of(long nanos, EmulatedBoard board, FaultyLink<?> toBoard, FaultyLink<?> fromBoard) {
    double bytesPerMs = Cc3200Wire.DATAGRAM_BYTES * 1e6 / Cc3200Wire.DATAGRAM_NANOS;
    return new Tally(
        nanos / 1e9,
        board.ring().underruns(),
        board.ring().overruns(),
        toBoard.sent(),
        toBoard.lost(),
        fromBoard.sent(),
        fromBoard.lost(),
        board.ring().queuedBytes() / bytesPerMs,
        board.ring().mostBytes() / bytesPerMs,
        board.circuit().loudestCounts(UnitMode.RECORD),
        board.circuit().loudestCounts(UnitMode.IMPEDANCE),
        board.circuit().soundFrames());
  }
}
