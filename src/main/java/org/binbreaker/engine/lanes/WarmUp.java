package org.binbreaker.engine.lanes;

import static org.binbreaker.engine.lanes.LoadVector.AT_LEAST;
import static org.binbreaker.engine.lanes.LoadVector.FIRST;
import static org.binbreaker.engine.lanes.LoadVector.LEVELS;
import static org.binbreaker.engine.lanes.LoadVector.SECOND;
import static org.binbreaker.engine.lanes.LoadVector.WIDTH;

import java.time.Duration;
import java.util.Optional;

/**
 * Runs four vector steps on a made-up position until the compiler has made them fast. Between them they have each kind
 * of operation that a processor might lack. The other steps are compiled if and when a game needs them.
 */
final class WarmUp {
    private static final int ROUNDS_IN_A_BURST = 192;

    /** Between bursts it pauses for a time that grows with their number, and comes to about half a minute in all. */
    private static final int MOST_BURSTS = 400;

    private static final int BURSTS_FOR_A_PAUSE_OF_ONE_MS = 3;

    // It gives up sooner if the compiler is twice found idle, well after it was asked for every step. Without the
    // launcher's options, that takes over 5,000 rounds.
    private static final int FIRST_LOOK = 40;
    private static final int BURSTS_BETWEEN_LOOKS = 20;
    private static final int IDLE_LOOKS_TO_GIVE_UP = 2;
    private static final int NAPS_IN_A_LOOK = 20;
    private static final int NAP_MILLIS = 25;

    /** The processor time that waiting takes in one look, with a tick of the system's clock to spare. */
    private static final Duration IDLE_TIME = Duration.ofMillis(20);

    /** Compiled, a round takes under 200; with any step uncompiled, over 1000. */
    private static final int MOST_NANOS_A_ROUND = 600;

    private static final int USUAL_LOAD = 6;
    private static final int HIGH_LOAD = 18;
    private static final int BINS = 1_000_000;

    private final LoadVector loads = new LoadVector(false);
    private final LandingVector lands = new LandingVector(loads);
    private final int[] steps = new int[LEVELS * WIDTH];
    private final CoinVector coins = new CoinVector();

    boolean getsFast() throws InterruptedException {
        int idleLooks = 0;
        for (int burst = 0; burst < MOST_BURSTS; burst++) {
            long began = System.nanoTime();
            burst();
            if (System.nanoTime() - began < ROUNDS_IN_A_BURST * MOST_NANOS_A_ROUND) {
                return true;
            }
            if (idleLooks == IDLE_LOOKS_TO_GIVE_UP) {
                return false;
            }
            if (burst >= FIRST_LOOK && burst % BURSTS_BETWEEN_LOOKS == 0) {
                idleLooks = processIsIdle() ? idleLooks + 1 : 0;
            }
            Thread.sleep(burst / BURSTS_FOR_A_PAUSE_OF_ONE_MS);
        }
        return false;
    }

    /** Whether no thread works while this one sleeps. Then the compiler has nothing left to do, however busy the machine. */
    private static boolean processIsIdle() throws InterruptedException {
        Optional<Duration> idle = processorTime().map(IDLE_TIME::plus);
        for (int nap = 0; nap < NAPS_IN_A_LOOK && idle.isPresent(); nap++) {
            Thread.sleep(NAP_MILLIS);
            if (processorTime().orElse(Duration.ZERO).compareTo(idle.get()) > 0) {
                return false;
            }
        }
        return idle.isPresent();
    }

    private static Optional<Duration> processorTime() {
        return ProcessHandle.current().info().totalCpuDuration();
    }

    /** It takes every branch, since compiled code gives up at one that it has not seen. */
    private void burst() {
        for (int round = 0; round < ROUNDS_IN_A_BURST; round++) {
            int top = round % 16 == 0 ? HIGH_LOAD : round % 16 == 1 ? 0 : USUAL_LOAD - round % 2;
            for (int load = 1; load <= HIGH_LOAD; load++) {
                loads.rows[AT_LEAST + load * WIDTH] = load <= top ? BINS : 0;
            }
            loads.delete(0, BINS, steps, top == HIGH_LOAD ? top - 3 : top);
            coins.draw(loads.rows, FIRST, BINS, SECOND, BINS);
            loads.fill(LoadVector.CUT, round % 4 == 2 ? 1 : 0);
            coins.drawAhead(loads.rows, round % 3, BINS, 1);
            lands.land(LoadVector.RANK, top);
        }
    }
}
