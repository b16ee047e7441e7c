package example;

import java.util.List;
import org.binbreaker.adversary.Adversary;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.Plugin;
import org.binbreaker.game.Game;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Strategy;

/** Adds one adversary and one strategy. docs/extending.md says how to build and use it. */
public final class ExamplePlugin implements Plugin {
    @Override
    public List<Adversary> adversaries() {
        return List.of(new RunnerUp());
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(new Thirds());
    }

    /** Keeps the heaviest bin as a target, and deletes the next. */
    private static final class RunnerUp implements Adversary {
        @Override
        public String name() {
            return "runner-up";
        }

        @Override
        public Player prepare(Game game) {
            return position -> position.loadAfterSparing(1);
        }

        @Override
        public boolean readsPeak() {
            return false;
        }

        @Override
        public boolean readsRecourse() {
            return false;
        }
    }

    /** An uneven 2-split: a third of the balls in one packet, and the rest in the other. */
    private static final class Thirds implements Strategy {
        @Override
        public String name() {
            return "thirds";
        }

        @Override
        public Packets cut(long balls) {
            return Packets.of(balls / 3, balls - balls / 3);
        }
    }
}
