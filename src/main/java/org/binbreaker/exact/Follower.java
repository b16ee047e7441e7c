package org.binbreaker.exact;

import org.binbreaker.adversary.Player;

/** Makes a given player's move in every position. */
final class Follower implements Induction.Decider {
    private final Setting setting;
    private final Player player;
    private Moves moves = new Moves(new long[0], 0);
    private int bins;

    Follower(Setting setting, Player player) {
        this.setting = setting;
        this.player = player;
    }

    @Override
    public int begin(int round, Flight flight) {
        moves = Moves.of(player, setting, round, flight.loads(), cell -> true);
        bins = setting.rules().bins(round);
        return bins;
    }

    @Override
    public void consider(Induction.Offer offer, Cells.Link link) {
        moves.forEachUse(setting.tables(), offer.leg(), offer.after(), offer.airWidth(), bins, link::add);
    }
}
