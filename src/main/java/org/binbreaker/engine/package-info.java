/** Playing many games fast, and their statistics. */
package org.binbreaker.engine;
