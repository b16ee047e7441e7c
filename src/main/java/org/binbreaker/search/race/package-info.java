/** Comparing adversaries on common random numbers, within a budget of games. */
package org.binbreaker.search.race;
