/** Campaigns: the tasks that a file asks for, the folder that keeps their results, and where they run. */
package org.binbreaker.campaign;
