/** The rules: game, strategy, start and objective, the load histogram, and the kinds of result. */
package org.binbreaker.game;
