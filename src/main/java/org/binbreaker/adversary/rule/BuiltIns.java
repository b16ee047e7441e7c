package org.binbreaker.adversary.rule;

import java.util.List;
import java.util.Optional;
import org.binbreaker.adversary.ContinuousPolicy;
import org.binbreaker.adversary.ContinuousPolicy.Reserve;
import org.binbreaker.adversary.NamedAdversary;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.Quota;
import org.binbreaker.adversary.Sparing;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.formula.Formula;
import org.binbreaker.formula.Size;
import org.binbreaker.game.Game;
import org.binbreaker.game.Position;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Names;
import org.binbreaker.support.text.Numbers;

/** The adversaries that need no file. */
public final class BuiltIns {
    static final String DELETE_THE_HEAVIEST = "Delete the heaviest bin.";

    public static final StoredAdversary HEAVIEST = new Fixed(
            "heaviest",
            DELETE_THE_HEAVIEST,
            Sparing.always(Quota.NONE, Position::heaviest),
            ContinuousPolicy.always(Reserve.top(0)));
    public static final StoredAdversary LIGHTEST = new Fixed(
            "lightest",
            "Delete the lightest bin.",
            Sparing.always(Quota.top(Integer.MAX_VALUE), Position::lightest),
            ContinuousPolicy.always(Reserve.from(0)));

    /** An order that is fixed beforehand and uniformly random deletes a uniformly random survivor in each round. */
    public static final StoredAdversary OBLIVIOUS = new Fixed(
            "oblivious",
            "Delete the bins in a random order fixed beforehand.",
            Sparing.always(Quota.AT_RANDOM, position -> Player.RANDOM_BIN),
            ContinuousPolicy.RANDOM);

    /** Those without parameters. */
    public static final List<StoredAdversary> PLAIN = List.of(HEAVIEST, LIGHTEST, OBLIVIOUS);

    public static final List<String> FORMS =
            List.of("heaviest", "lightest", "oblivious", "below:L", "spare:A,B", "spare:F");

    private BuiltIns() {}

    /** Deletes the heaviest bin with a load under the limit, or the lightest bin if there is none. */
    public static StoredAdversary below(long limit) {
        return FormulaAdversary.parse(false, Long.toString(limit));
    }

    /** Spares the {@code floor(max(1, scale * left^power))} heaviest bins and deletes the next. */
    public static StoredAdversary spare(double scale, double power) {
        return new Spare(scale, power);
    }

    public static Optional<StoredAdversary> find(String name) {
        String plain = Names.normalize(name);
        String parameters = name.substring(name.indexOf(':') + 1);
        if (plain.startsWith("below:")) {
            return Optional.of(
                    Formula.isNumber(parameters)
                            ? below(Numbers.whole(
                                    "the load in " + Names.quote(name.strip()), parameters, 0, Long.MAX_VALUE))
                            : FormulaAdversary.parse(false, parameters));
        }
        if (plain.startsWith("spare:")) {
            String[] numbers = parameters.split(",", -1);
            if (numbers.length == 1 || parameters.matches("(?s).*[(\\[{].*")) {
                return Optional.of(FormulaAdversary.parse(true, parameters));
            }
            if (numbers.length != 2) {
                throw new BadInputException(
                        "spare:A,B takes two numbers, as in spare:0.9,0.7, not " + Names.quote(name));
            }

            return Optional.of(
                    spare(Numbers.real("A of spare:A,B", numbers[0]), Numbers.real("B of spare:A,B", numbers[1])));
        }
        return PLAIN.stream()
                .filter(adversary -> adversary.name().equals(plain))
                .findFirst();
    }

    private record Fixed(String name, String words, Player player, ContinuousPolicy moves) implements NamedAdversary {
        @Override
        public Optional<ContinuousPolicy> outline(Size size) {
            return Optional.of(moves);
        }

        @Override
        public Player prepare(Game game) {
            return player;
        }

        @Override
        public List<String> describe(Game game) {
            return List.of(words);
        }
    }
}
