package org.binbreaker.report.watch;

import java.util.List;
import org.binbreaker.game.Objective;
import org.binbreaker.support.data.Json;

/**
 * Where the fullest bin got its balls: from which deleted bins, and where those got theirs. A bin that fed two members is
 * listed once. If bins are recycled, a bin is a new member after each time that it is emptied.
 *
 * @param members the fullest bin first, and then the nearest generations
 */
public record FamilyTree(List<Member> members) {
    /** The most bins, and the most packets in a game, for which a tree is kept. It takes some 40 bytes for each. */
    public static final int MOST_BINS = 1_000_000;

    public static final int MOST_PACKETS = 5_000_000;

    /**
     * A bin. Its {@code load} is its {@code start}, its gifts' balls and its {@code otherBalls} together.
     *
     * @param load when it was deleted, or at the end
     * @param deletedIn the round, or 0 if it survives
     * @param gifts in the order of play
     * @param otherBalls from deleted bins that are not listed, to keep the tree small
     */
    public record Member(int bin, long start, long load, int deletedIn, List<Gift> gifts, long otherBalls) {}

    /** What one deleted bin gave a member. {@code from} is the giver's index among the members. */
    public record Gift(int from, long balls) {
        private Json toJson() {
            return new Json().put("from", from).put("balls", balls);
        }
    }

    /** Whether the tree of a game with this objective is that of the fullest bin at the end, and not of the peak. */
    static boolean isOfTheEnd(Objective objective) {
        return switch (objective) {
            case FINAL_LOAD -> true;
            case MAX_LOAD, RECOURSE, PACKETS, DRAWS -> false;
        };
    }

    Member fullest() {
        return members.get(0);
    }

    List<Json> toJson() {
        return members.stream()
                .map(member -> new Json()
                        .put("bin", member.bin)
                        .put("load", member.load)
                        .put("start", member.start)
                        .put("deletedIn", member.deletedIn == 0 ? null : member.deletedIn)
                        .put("gifts", member.gifts, Gift::toJson)
                        .put("otherBalls", member.otherBalls))
                .toList();
    }
}
