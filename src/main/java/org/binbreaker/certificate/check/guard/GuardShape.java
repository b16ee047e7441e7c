package org.binbreaker.certificate.check.guard;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.game.Game;
import org.binbreaker.game.Start;
import org.binbreaker.support.text.Numbers;

/** What a system must be, wherever it came from, before its drift inequalities mean anything. NaN fails each rule. */
final class GuardShape {
    static final double LARGEST = 1e60;

    /** These keep the check of one system to about 150 MB and a minute. */
    private static final long MOST_WEIGHTS = 2_000_000;

    private static final long MOST_TERMS = 2_000_000_000;

    /** Cutting a load costs about as much as this many heights. */
    private static final int TERMS_FOR_A_CUT = 30;

    /** And pouring it over a pair of loads as much as this many. */
    private static final int TERMS_FOR_A_PAIR = 2;

    private GuardShape() {}

    static Optional<String> failure(PlainGame games, GuardSystem system) {
        Game game = games.plain();
        return gridFailure(game, system)
                .or(() -> sizeFailure(game, system))
                .or(() -> system.guards().stream()
                        .flatMap(guard -> guardFailure(game, system, guard).stream())
                        .findFirst())
                .or(() -> pouringFailure(games, system));
    }

    private static Optional<String> gridFailure(Game game, GuardSystem system) {
        List<Integer> heights = system.heights();
        if (!rises(heights) || heights.get(0) < 1 || heights.get(heights.size() - 1) > GuardSystem.HIGHEST) {
            return Optional.of("the heights must rise, from 1 to at most " + Numbers.grouped(GuardSystem.HIGHEST));
        }
        List<Long> knots = system.knots();
        long first = game.start() instanceof Start.Random ? -game.balls() : 0;
        if (!rises(knots)
                || (knots.get(0) != first && knots.get(0) != 0)
                || knots.get(knots.size() - 1) != game.rounds()
                || !knots.contains(0L)) {
            return Optional.of("the knots must rise from " + (first < 0 ? first + " or " : "") + "0 to " + game.rounds()
                    + ", and include 0");
        }
        if (knots.size() < 2 || system.steps() < 1 || system.guards().isEmpty()) {
            return Optional.of("a system needs a step and a guard");
        }
        return Optional.empty();
    }

    private static Optional<String> sizeFailure(Game game, GuardSystem system) {
        double courses = (double) system.stepCount() * system.guards().size();
        double weights = courses * system.heights().size();
        double pairs = system.poured() ? weights * system.heights().size() * TERMS_FOR_A_PAIR : 0;
        double terms =
                (weights + pairs + courses * TERMS_FOR_A_CUT) * Deletion.mostRanges(system.nodes(), game.strategy())
                        + courses * GuardChecker.mostTermsOfAMean(system.stop());
        if (weights > MOST_WEIGHTS || terms > MOST_TERMS) {
            return Optional.of("the system is too large to check: steps times guards times heights is limited to "
                    + Numbers.grouped(MOST_WEIGHTS) + ", and steps times guards times (heights + " + TERMS_FOR_A_CUT
                    + ") times the deleted loads to about "
                    + Numbers.grouped(MOST_TERMS)
                    + (system.poured()
                            ? ". In a poured system each pair of heights counts as " + TERMS_FOR_A_PAIR
                            : ""));
        }
        return Optional.empty();
    }

    private static Optional<String> guardFailure(Game game, GuardSystem system, Guard guard) {
        if (guard.weights().size() != system.knots().size()
                || guard.weights().stream()
                        .anyMatch(row -> row.size() != system.heights().size())
                || guard.caps().size() != system.stepCount() + 1
                || !guard.caps().stream().allMatch(cap -> Math.abs(cap) <= LARGEST)) {
            return Optional.of("a guard needs a weight for each knot and height, and a finite cap for each mark");
        }
        if (!isWeight(guard.tag())
                || !isWeight(guard.price())
                || !guard.weights().stream().flatMap(List::stream).allMatch(GuardShape::isWeight)) {
            return Optional.of("the convexity inequality fails: a weight, tag or price is negative or out of range");
        }
        if (guard.isTagged() && game.binsAfter(game.rounds()) < 2) {
            return Optional.of("a tagged guard needs two survivors");
        }
        if (guard.hasPricedTag() != guard.handover().isPresent()) {
            return Optional.of("a guard has a handover just if it has both a tag and a price");
        }
        return guard.handover().flatMap(handover -> handoverFailure(game, system, handover));
    }

    private static Optional<String> handoverFailure(Game game, GuardSystem system, Handover handover) {
        if (game.recycle() || !system.knots().contains(handover.time()) || !isWeight(handover.bend())) {
            return Optional.of(
                    "a handover needs a game without recycling, a time that is a knot, and a bend that is a load");
        }
        return Optional.empty();
    }

    private static Optional<String> pouringFailure(PlainGame games, GuardSystem system) {
        boolean everyLoad = system.heights().size() == system.stop() - 1;
        if (system.poured()
                && !(games.pours() && everyLoad && system.guards().stream().allMatch(guard -> guard.tag() == 0))) {
            return Optional.of("a poured system needs a strategy that pours, a height at every load, and no tag");
        }
        return Optional.empty();
    }

    private static boolean isWeight(double number) {
        return number >= 0 && number <= LARGEST;
    }

    private static <T extends Comparable<T>> boolean rises(List<T> numbers) {
        return !numbers.isEmpty()
                && IntStream.range(1, numbers.size())
                        .allMatch(i -> numbers.get(i - 1).compareTo(numbers.get(i)) < 0);
    }
}
