package org.binbreaker.engine.lanes;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.binbreaker.support.Work;

/**
 * Decides, once for the process, whether games go on lanes. Vector code is a hundred times slower than scalar code
 * until it has been compiled, and on some Javas and processors for good. So it is first tried on a thread of its own,
 * and only where there is enough work to repay that. No result depends on the outcome.
 */
public final class Vectors {
    public static final int MOST_WIDTH = 16;

    private static final int USUAL_WIDTH = 8;

    /** {@code off} keeps every game scalar. {@code on} uses lanes from the start, however slow they are. */
    private static final String PROPERTY = "binbreaker.lanes";

    private static final String MODULE = "jdk.incubator.vector";
    private static final String BOUNDS_PROPERTY = MODULE + ".VECTOR_ACCESS_OOB_CHECK";
    private static final String LOADER_PACKAGE = "jdk.internal.module";

    /** Lets this class load the module. Unlike {@code --add-modules}, it prints no warning and suits every Java. */
    public static final String JAVA_OPTION = "--add-exports=java.base/" + LOADER_PACKAGE + "=ALL-UNNAMED";

    /** The scalar work, in seconds on the clock, that repays a warm-up on a spare core. */
    private static final double WORTH_A_WARM_UP = 0.75;

    /** The further work, in seconds of one core, that repays it where it takes its time from the games. */
    private static final double WORTH_A_BUSY_CORE = 1;

    /** The scalar work, in seconds on the clock, that gains more by waiting for the warm-up than by starting without it. */
    private static final double WORTH_A_WAIT = 1.5;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);
    private static final Duration LEAST_TIME_TO_WAIT = LONGEST_WAIT.multipliedBy(5);
    private static final long NANOS_BETWEEN_LOOKS = 5_000_000;

    /** Why games stay scalar, if they do. */
    private static final CompletableFuture<Optional<String>> OBSTACLE = new CompletableFuture<>();

    private static double expected;
    private static volatile boolean begun;
    private static volatile boolean ready;

    private Vectors() {}

    /**
     * Announces work that lanes could do, in seconds of one scalar core. Returns whether they may get to do it. Long work
     * waits a moment for the warm-up, which is sooner done if it has the cores and the compiler to itself.
     */
    public static boolean expect(double seconds, Work work) {
        double onTheClock =
                seconds / Math.min(work.threads(), Runtime.getRuntime().availableProcessors());
        announce(onTheClock, work.threads());
        boolean hurried = work.remaining()
                .filter(left -> left.compareTo(LEAST_TIME_TO_WAIT) < 0)
                .isPresent();
        if (onTheClock >= WORTH_A_WAIT && !hurried) {
            await(LONGEST_WAIT.toNanos(), work);
        }
        return begun && (ready || !OBSTACLE.isDone());
    }

    private static synchronized void announce(double onTheClock, int threads) {
        int cores = Runtime.getRuntime().availableProcessors();
        expected += onTheClock;
        double needed = WORTH_A_WARM_UP + (threads < cores ? 0 : WORTH_A_BUSY_CORE / cores);
        if (!begun && (expected >= needed || isSet("on"))) {
            begin();
        }
    }

    private static void await(long mostNanos, Work work) {
        long began = System.nanoTime();
        while (!OBSTACLE.isDone() && !work.shouldStop() && System.nanoTime() - began < mostNanos) {
            LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
        }
    }

    public static boolean ready() {
        return ready;
    }

    /** Whether lanes are ready, and one vector has room for this many games. */
    public static boolean hold(int games) {
        return ready && games <= width();
    }

    /** The games in one vector, or a guess until lanes are ready. */
    public static int width() {
        return ready ? LoadVector.WIDTH : USUAL_WIDTH;
    }

    /** Why long runs stay scalar on this Java and processor, if they do. It waits for the warm-up. */
    public static Optional<String> obstacle(Work work) {
        announce(Double.POSITIVE_INFINITY, 1);
        while (!OBSTACLE.isDone()) {
            work.checkStop();
            await(Long.MAX_VALUE, work);
        }
        return OBSTACLE.join();
    }

    /** Uses lanes from now on, however slow they are. Returns false if this Java cannot. */
    public static synchronized boolean insist() {
        begun = true;
        if (load()) {
            succeed();
        }
        return ready;
    }

    private static void begin() {
        begun = true;
        if (isSet("off")) {
            settle("-D" + PROPERTY + "=off is set");
        } else if (isSet("on")) {
            insist();
        } else {
            Thread thread = new Thread(Vectors::warmUp, "binbreaker-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void warmUp() {
        try {
            if (load() && new WarmUp().getsFast()) {
                succeed();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            settle("vector code does not run fast on this Java and processor");
        }
    }

    private static boolean load() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                // No other code can be using the module. Its checks of bounds cost a third, and tests keep them on.
                System.getProperties().putIfAbsent(BOUNDS_PROPERTY, "0");
                Class.forName(LOADER_PACKAGE + ".Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return LoadVector.WIDTH > 0;
        } catch (IllegalAccessException e) {
            settle("Java was started without " + JAVA_OPTION);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            settle("this Java has no usable module " + MODULE);
        }
        return false;
    }

    private static void succeed() {
        ready = true;
        OBSTACLE.complete(Optional.empty());
    }

    /** Only the first word counts. */
    private static void settle(String obstacle) {
        OBSTACLE.complete(Optional.of(obstacle));
    }

    private static boolean isSet(String value) {
        return value.equals(System.getProperty(PROPERTY));
    }
}
