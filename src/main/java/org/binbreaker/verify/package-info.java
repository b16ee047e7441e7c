/** Rechecks saved attacks and certificates, one file or whole folders at a time. */
package org.binbreaker.verify;
