package org.binbreaker.clairvoyant;

/** Numbered bins, and the rule by which a deleted bin's packets follow its tape. Subclasses keep the state. */
abstract class Bins {
    final Deal deal;
    private final boolean[] used;
    private final IntList usedBins = new IntList();
    private long position;

    Bins(Deal deal) {
        this.deal = deal;
        used = new boolean[deal.cuts().distinct() ? deal.bins() : 0];
    }

    /** Whether the bin is there to be drawn. Asked once for each tape entry that is read. */
    abstract boolean survives(int bin);

    abstract int load(int bin);

    abstract void receive(int bin, int balls);

    /** Places the balls of a bin that no longer survives, and returns how many entries of its tape were read. */
    final long scatter(int bin, int balls, int survivors) {
        position = 0;
        int[] runs = deal.cuts().runs(balls, survivors);
        for (int run = 0; run < runs.length; run += 2) {
            for (int packet = 0; packet < runs[run + 1]; packet++) {
                int target = draw(bin);
                for (int probe = 1; probe < deal.cuts().probes(); probe++) {
                    int rival = draw(bin);
                    target = load(rival) < load(target) ? rival : target;
                }
                receive(target, runs[run]);
                if (deal.cuts().distinct()) {
                    used[target] = true;
                    usedBins.add(target);
                }
            }
        }
        while (usedBins.size() > 0) {
            used[usedBins.removeLast()] = false;
        }
        return position;
    }

    private int draw(int bin) {
        while (true) {
            int entry = deal.entry(bin, position++);
            if (survives(entry) && (used.length == 0 || !used[entry])) {
                return entry;
            }
        }
    }
}
