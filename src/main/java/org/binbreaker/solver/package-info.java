/** The one door to OR-Tools: loading its native libraries, solving within limits, and writing models to files. */
package org.binbreaker.solver;
