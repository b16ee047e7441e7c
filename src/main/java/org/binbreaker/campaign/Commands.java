package org.binbreaker.campaign;

import org.binbreaker.game.Game;

/** Writes the command lines that replay results. */
final class Commands {
    private Commands() {}

    /** The flags that give exactly this game. No setting can hold a character that a shell treats specially. */
    static String flags(Game game) {
        return "-n " + game.bins() + " --balls " + game.balls() + " --rounds " + game.rounds() + " --strategy "
                + game.strategy().name()
                + " --start " + game.start().label() + " --objective "
                + game.objective().label()
                + (game.atLeast().isPresent() ? " --at-least " + game.atLeast().getAsLong() : "");
    }
}
