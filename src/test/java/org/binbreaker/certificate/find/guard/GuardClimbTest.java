package org.binbreaker.certificate.find.guard;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.binbreaker.certificate.SmallCertificates;
import org.binbreaker.certificate.check.Proof;
import org.binbreaker.certificate.check.guard.Guard;
import org.binbreaker.certificate.check.guard.GuardSystem;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.exact.SmallGames;
import org.binbreaker.exact.Solve;
import org.binbreaker.exact.table.Arithmetic;
import org.binbreaker.game.Game;
import org.binbreaker.support.Work;
import org.junit.jupiter.api.Test;

/**
 * Climbs against the checker in tiny games: it changes an accepted system at random, and keeps the change if the checker
 * accepts it and the bound is lower. A gap in the checker would let the bound sink under the optimum. For a longer run,
 * set the properties {@code climbs} and {@code moves}.
 */
class GuardClimbTest {
    private static final Work WORK = Work.on(1);
    private static final int CLIMBS = Integer.getInteger("climbs", 40);
    private static final int MOVES = Integer.getInteger("moves", 100);

    /** A height at every load, and knots close together. */
    private static final TuningResolution FINE = new TuningResolution(0.01, 0.05, 0, 1, 0.01, 32, 1e6, 0);

    @Test
    void noClimbEndsUnderTheOptimum() {
        List<Game> games = Stream.concat(
                        playable(SmallGames.random(11, 100 * CLIMBS, 24, 8)),
                        playable(SmallGames.variants(12, 200 * CLIMBS, 16, 7).filter(SmallCertificates::isTaken)))
                .toList();
        Random random = new Random(13);
        int lowered = 0;
        int close = 0;
        for (Game game : games) {
            Climb climb = new Climb(game, random);
            double first = climb.bound;
            for (int move = 0; move < MOVES; move++) {
                climb.move();
            }
            double optimum =
                    Solve.optimum(game, Arithmetic.DECIMAL).run(WORK).value().value();
            assertTrue(
                    climb.bound >= optimum * (1 - 1e-13),
                    game + " " + game.start() + ": " + climb.bound + " < " + optimum + " by " + climb.system);
            lowered += climb.bound < first ? 1 : 0;
            close += climb.bound < first && climb.bound < 2 * optimum ? 1 : 0;
        }
        String tally = lowered + " of " + games.size() + " climbs gained, and " + close + " came within a factor of 2";
        assertTrue(lowered >= CLIMBS / 2 && close >= CLIMBS / 5, tally);
    }

    /** Guards come nearest to the optimum in short games among many light bins. */
    private static Stream<Game> playable(Stream<Game> games) {
        return games.filter(game -> game.rounds() > 0 && game.rounds() <= 3 && game.balls() > 3 && game.bins() > 7)
                .filter(game -> game.atLeast().isEmpty() || !game.objective().isCost())
                .limit(CLIMBS / 2);
    }

    private static final class Climb {
        private final PlainGame games;
        private final Random random;
        private Draft draft;
        private Optional<GuardSystem> system = Optional.empty();
        private double bound;

        Climb(Game game, Random random) {
            games = PlainGame.of(game);
            this.random = random;
            bound = new Proof.ByGuards(games, List.of()).bound(WORK).doubleValue();
            draft = game.objective().isCost() ? costDraft(games.plain()) : loadDraft(games.plain());
            CapFitter.fit(draft, WORK).ifPresent(this::keeps);
        }

        /** Most moves change the weights and fit the least caps to them. The others lower caps with no such care. */
        void move() {
            if (system.isPresent() && random.nextInt(4) == 0) {
                keeps(shaved(system.get()));
                return;
            }
            double[] logs = draft.logs.clone();
            double size = Math.pow(30, -random.nextDouble()) * 3 * random.nextGaussian();
            int from = random.nextInt(logs.length);
            int count = random.nextBoolean() ? 1 : 1 + random.nextInt(logs.length - from);
            for (int i = from; i < from + count; i++) {
                logs[i] += size;
            }
            Draft next = draft.with(logs);
            draft = CapFitter.fit(next, WORK).filter(this::keeps).isPresent() || system.isEmpty() ? next : draft;
        }

        private boolean keeps(GuardSystem candidate) {
            Proof proof = new Proof.ByGuards(games, List.of(candidate));
            double proved = proof.bound(WORK).doubleValue();
            if (!(proved < bound) || proof.failure(WORK).isPresent()) {
                return false;
            }
            system = Optional.of(candidate);
            bound = proved;
            return true;
        }

        /** One guard's caps are lower from some step on. */
        private GuardSystem shaved(GuardSystem given) {
            List<Guard> guards = new ArrayList<>(given.guards());
            int index = random.nextInt(guards.size());
            List<Double> caps = new ArrayList<>(guards.get(index).caps());
            double cut = Math.pow(1e6, -random.nextDouble()) * Math.abs(caps.get(caps.size() - 1));
            caps.subList(random.nextInt(caps.size()), caps.size()).replaceAll(cap -> cap - cut);
            guards.set(index, guards.get(index).withCaps(caps));
            return given.withGuards(guards);
        }

        /** A parabola at a low price, beside a guard that is all but sure not to fail. */
        private static Draft costDraft(Game game) {
            Mesh mesh = Mesh.of(game, false, (int) game.balls() + 1, FINE, WORK);
            Draft draft = new Draft(mesh, List.of(GuardRole.TOP, GuardRole.PRICED));
            Arrays.fill(draft.logs, Math.log(0.007));
            draft.logs[draft.slack(0)] = Math.log(15);
            draft.logs[draft.factor(1)] = Math.log(0.01);
            return draft;
        }

        private Draft loadDraft(Game game) {
            List<GuardRole> tops = new ArrayList<>(List.of(GuardRole.TOP, GuardRole.TAGGED));
            if (!game.recycle() && game.atLeast().isEmpty()) {
                tops.addAll(List.of(GuardRole.PRICED_TAG, GuardRole.PRICED_TAG));
            }
            GuardRole top = tops.get(random.nextInt(tops.size()));
            int stop = (int) game.balls() + random.nextInt(2);
            Mesh mesh = Mesh.of(game, games.pours() && top == GuardRole.TOP, stop, FINE, WORK);
            TuningLoss loss = new TuningLoss.Level(top == GuardRole.PRICED_TAG ? 0 : 1, stop, false);
            Draft first = Guesses.first(mesh, List.of(GuardRole.BULK, top), 5, loss);
            int handover = top == GuardRole.PRICED_TAG ? random.nextInt(game.rounds() + 1) : 0;
            return new Descent(handover > 0 ? Guesses.handedOver(first, handover, loss) : first, loss)
                    .run(20, 0)
                    .draft();
        }
    }
}
