/** The entry point for programs that use binbreaker as a library. */
package org.binbreaker.api;
