/**
 * Proofs that no adaptive adversary exceeds a number. {@link org.binbreaker.certificate.Certifier} finds a potential
 * with a linear program. {@link org.binbreaker.certificate.Certificate#check} confirms one without any solver, and is
 * all that a reader has to trust.
 */
package org.binbreaker.certificate;
