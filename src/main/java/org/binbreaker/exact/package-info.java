/**
 * Expectimax and exact evaluation. {@link org.binbreaker.exact.Solve} is the way in.
 *
 * <p>A {@code Space} numbers the positions of each round and yields the transitions between them in batches. {@code
 * Induction} carries values backward over those and {@code Flow} carries probabilities forward, in tables of {@code
 * Cells} that hold doubles or whole numbers. None of the three knows which kind of the others it has.
 */
package org.binbreaker.exact;
