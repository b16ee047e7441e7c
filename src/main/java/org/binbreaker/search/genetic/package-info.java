/** Evolving rules, and making them short. */
package org.binbreaker.search.genetic;
