/** Finding adaptive attacks: which methods run, how their finalists meet, and the fresh score of the winner. */
package org.binbreaker.search;
