package org.binbreaker.verify;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.binbreaker.engine.Estimates;
import org.binbreaker.game.Value;
import org.binbreaker.game.Value.Estimate;
import org.junit.jupiter.api.Test;

class AgreementTest {
    /** 9,000 honest pairs at the stated rate of 1e-6: the false-alarm rate of this test is under 1%, for a new seed. */
    @Test
    void honestEstimatesAgree() {
        Random random = new Random(1);
        DoubleSupplier nearlyConstant = () -> random.nextInt(300) == 0 ? 5 : 4;
        DoubleSupplier skewed = () -> Math.floor(10 - 2 * Math.log(-Math.log(random.nextDouble())));
        for (int i = 0; i < 3000; i++) {
            int claimedTrials = i % 2 == 0 ? 3 : 600;
            int freshTrials = i % 3 == 0 ? 400 : 10;
            for (DoubleSupplier outcome : new DoubleSupplier[] {nearlyConstant, skewed}) {
                Estimate claimed = mean(outcome, claimedTrials);
                assertTrue(
                        Agreement.ofMeans(claimed, mean(outcome, freshTrials)).holds(claimed.value()));
            }
            Estimate claimed = chance(random, claimedTrials);
            assertTrue(Agreement.ofChances(claimed, chance(random, freshTrials)).holds(claimed.value()));
        }
    }

    @Test
    void aMeanThatIsOffFailsInEitherDirection() {
        Estimate fresh = Estimates.mean(100, 0.1, 10_000);
        assertTrue(Agreement.ofMeans(Estimates.mean(100.5, 0.1, 10_000), fresh).holds(100.5));
        assertFalse(Agreement.ofMeans(Estimates.mean(101, 0.1, 10_000), fresh).holds(101));
        assertFalse(Agreement.ofMeans(Estimates.mean(99, 0.1, 10_000), fresh).holds(99));
        assertFalse(Agreement.ofMeans(new Value.Exact(100.6), fresh).holds(100.6));
    }

    @Test
    void anInflatedStandardErrorDoesNotExcuseANarrowInterval() {
        Estimate claimed = new Estimate(110, 50, 109.8, 110.2, 10_000);
        assertFalse(Agreement.ofMeans(claimed, Estimates.mean(100, 0.1, 10_000)).holds(110));
    }

    @Test
    void probabilitiesThatAreOffFail() {
        Estimate fresh = Estimates.probability(1000, 100_000);
        assertFalse(
                Agreement.ofChances(Estimates.probability(1500, 100_000), fresh).holds(0.015));
        Estimate split = Estimates.mean(1e-8, 1e-9, 64);
        assertTrue(Agreement.ofChances(Estimates.mean(1.3e-8, 1e-9, 64), split).holds(1.3e-8));
        assertFalse(Agreement.ofChances(Estimates.mean(1e-7, 1e-8, 64), split).holds(1e-7));
    }

    private static Estimate mean(DoubleSupplier outcome, int trials) {
        return Estimates.mean(DoubleStream.generate(outcome).limit(trials).toArray());
    }

    private static Estimate chance(Random random, int trials) {
        return Estimates.probability(
                random.doubles(trials).filter(u -> u < 0.02).count(), trials);
    }
}
