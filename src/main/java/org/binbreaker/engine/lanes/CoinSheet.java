package org.binbreaker.engine.lanes;

/**
 * Rows of places for {@code Coins#moveTo}, with one for each lane. A row is laid out as the lanes hold their coins, so
 * that they all move to it in one copy. Using a sheet does not load the Vector API.
 */
public final class CoinSheet {
    // A vector holds half as many longs as there are lanes. So a row has the first words of the even lanes, then those
    // of the odd lanes, and then the second words likewise.
    static final int ODD = Vectors.MOST_WIDTH / 2;
    static final int SECOND_WORD = Vectors.MOST_WIDTH;
    private static final int ROW = 2 * Vectors.MOST_WIDTH;

    final long[] words;

    public CoinSheet(int rows) {
        words = new long[rows * ROW];
    }

    public void set(int row, int lane, long firstWord, long secondWord) {
        words[cell(row, lane)] = firstWord;
        words[cell(row, lane) + SECOND_WORD] = secondWord;
    }

    public long firstWord(int row, int lane) {
        return words[cell(row, lane)];
    }

    public long secondWord(int row, int lane) {
        return words[cell(row, lane) + SECOND_WORD];
    }

    /** Makes the first row a copy of a row of another sheet. */
    void copyFrom(CoinSheet other, int row) {
        System.arraycopy(other.words, row * ROW, words, 0, ROW);
    }

    private static int cell(int row, int lane) {
        return row * ROW + (lane >> 1) + (lane & 1) * ODD;
    }
}
