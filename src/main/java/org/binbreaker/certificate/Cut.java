package org.binbreaker.certificate;

/**
 * One row of the linear program: the drift inequality of a round and a deleted load, in the position whose survivors
 * all hold {@code left} or {@code right} balls. The round T stands for the end inequality, and then nothing is deleted.
 *
 * @param chargedFrom the least of these loads that is charged, or {@link #UNCHARGED}. Each choice gives a true
 *     inequality, whatever the level turns out to be
 */
record Cut(int round, long deleted, long left, long right, long chargedFrom) {
    static final long UNCHARGED = Long.MAX_VALUE;

    static Cut ofDrift(int round, long deleted, long left, long right, Charge charge) {
        return new Cut(round, deleted, left, right, deleted >= charge.from() ? deleted : UNCHARGED);
    }

    static Cut ofEnd(int round, long left, long right, Charge charge) {
        long charged = right >= charge.from() ? right : UNCHARGED;
        return new Cut(round, 0, left, right, left >= charge.from() ? left : charged);
    }

    /** The same loads in another round, moved apart if the survivors' mean load would not lie between them. */
    Cut movedTo(int other, Setting setting) {
        long rest = setting.balls() - deleted;
        int survivors = setting.survivorsOf(other);
        long below = rest / survivors;
        long above = (rest + survivors - 1) / survivors;
        return new Cut(other, deleted, Math.min(left, below), Math.max(right, above), chargedFrom);
    }

    /** The share of the survivors that must hold {@code right} balls to give this mean load. */
    double rightShare(double mean) {
        return left == right ? 0 : (mean - (double) left) / (double) (right - left);
    }
}
