/** What every other package needs and that knows nothing of the game: files, numbers, threads and progress. */
package org.binbreaker.support;
