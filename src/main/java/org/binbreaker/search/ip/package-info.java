/** The best adaptive rule of a simple class, by a mixed-integer program over the game's state-action probabilities. */
package org.binbreaker.search.ip;
