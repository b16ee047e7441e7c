/** Parsing and printing, and no logic. */
package org.binbreaker.cli;
