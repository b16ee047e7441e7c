/** The revealed-coin game: the best deletion order for an adversary who has read every tape. */
package org.binbreaker.clairvoyant;
