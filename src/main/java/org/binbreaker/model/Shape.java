package org.binbreaker.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.binbreaker.adversary.rule.Clause;
import org.binbreaker.adversary.rule.Curve;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.support.text.Numbers;

/** What a tuned rule spares in one window of the game. A moment is a share of the rounds played. */
sealed interface Shape {
    Shape NOTHING = new Nothing();

    /** None or one. */
    List<Clause> clauses(double from, double until);

    /** This shape raised, lowered and tilted either way about one moment. */
    List<Shape> near(LargeGame game, double moment, double stride);

    /** The u of a {@link Curve}. */
    private static double time(LargeGame game, double moment) {
        return Math.max(0.05, 1 + StrictMath.log1p(-moment) / StrictMath.log(game.rounds()));
    }

    record Nothing() implements Shape {
        @Override
        public List<Clause> clauses(double from, double until) {
            return List.of();
        }

        @Override
        public List<Shape> near(LargeGame game, double moment, double stride) {
            return List.of();
        }
    }

    /** The heaviest bins: {@code first * n} of them at first, and one at last. */
    record Top(double first, double bend) implements Shape {
        /** From a few bins to all of them, which begin by falling as this power of the rounds left. */
        static List<Shape> seeds(LargeGame game, double slope) {
            return DoubleStream.of(0.004, 0.03, 0.1, 0.3, 0.7, 2)
                    .map(share -> share * Math.min(game.bins(), 2 * game.rounds()))
                    .mapToObj(bins -> through(game, 0, StrictMath.log(bins), slope))
                    .toList();
        }

        @Override
        public List<Clause> clauses(double from, double until) {
            return List.of(new Clause(new Curve(first, 1, bend), null, null, from, until));
        }

        @Override
        public List<Shape> near(LargeGame game, double moment, double stride) {
            double time = time(game, moment);
            double height = StrictMath.log(first * game.bins()) * StrictMath.pow(time, bend);
            double slope = height * bend / time / StrictMath.log(game.rounds());
            double tilt = StrictMath.exp(stride);
            return List.of(
                    through(game, moment, height + stride / 2, slope),
                    through(game, moment, height - stride / 2, slope),
                    through(game, moment, height, slope * tilt),
                    through(game, moment, height, slope / tilt));
        }

        /** The curve with this logarithm at one moment, where it falls as this power of the rounds left. */
        private static Shape through(LargeGame game, double moment, double height, double slope) {
            double time = time(game, moment);
            double positive = Math.max(0.1, height);
            double bend = Math.max(0.001, Math.min(100, slope * time * StrictMath.log(game.rounds()) / positive));
            double first = StrictMath.exp(positive / StrictMath.pow(time, bend)) / game.bins();
            return new Top(Numbers.round(Math.min(Curve.MOST_SHARE, first), 3), Numbers.round(bend, 3));
        }
    }

    /**
     * The bins with at least a multiple of the mean load, which is {@code first} at first and {@code last} at last. Where
     * loads are low, a count of bins cannot follow one load closely enough.
     */
    record Load(double first, double last) implements Shape {
        private static final double MOST_LOGARITHM = 25;

        /** Some standard deviations of a Poisson load above the mean. */
        static List<Shape> seeds(LargeGame game) {
            return DoubleStream.of(0.4, 0.9, 1.4, 2.2, 3.5)
                    .map(spread -> Numbers.round(1 + spread * Math.sqrt(game.bins() / game.balls()), 3))
                    .<Shape>mapToObj(multiple -> new Load(multiple, multiple))
                    .toList();
        }

        @Override
        public List<Clause> clauses(double from, double until) {
            return List.of(new Clause(null, new Curve(first, last, 1), null, from, until));
        }

        @Override
        public List<Shape> near(LargeGame game, double moment, double stride) {
            double time = time(game, moment);
            double slope = StrictMath.log(first / last);
            double height = StrictMath.log(last) + slope * time;
            double step = stride / 2 * Math.max(0.05, Math.min(1, height));
            double tilt = step / 2 * StrictMath.log(game.rounds());
            return List.of(
                    through(time, height + step, slope),
                    through(time, height - step, slope),
                    through(time, height, slope + tilt),
                    through(time, height, slope - tilt));
        }

        /** The curve whose logarithm has this height and this slope at one u. */
        private static Shape through(double time, double height, double slope) {
            return new Load(multiple(height + slope * (1 - time)), multiple(height - slope * time));
        }

        private static double multiple(double logarithm) {
            return Numbers.round(StrictMath.exp(Math.max(-MOST_LOGARITHM, Math.min(MOST_LOGARITHM, logarithm))), 3);
        }
    }
}
