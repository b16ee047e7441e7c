/**
 * Games played side by side, one in each lane of a vector, with the very coins and moves of the scalar engine.
 *
 * <p>Only {@code CoinVector}, {@code LoadVector} and {@code LandingVector} use the Vector API. Its code is fast only once
 * the optimising compiler has turned a whole method into vector instructions, and it falls back to the interpreter on
 * meeting a branch that it has not seen. So their methods hand vectors on through arrays, and have loops but hardly a
 * branch. The launcher's {@code java.options} has them compiled early. On Java 17 a vector is boxed if it is carried
 * through two nested loops or stepped on only one side of a branch, and so are others for reasons that are hard to
 * foresee. After changing a step, check that a long run allocates nothing, at each width, with and without checks of
 * bounds.
 */
package org.binbreaker.engine.lanes;
