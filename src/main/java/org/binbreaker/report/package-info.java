/** Tables, plots and pages made from stored results. */
package org.binbreaker.report;
