/** Improving an adversary by rollouts. */
package org.binbreaker.search.rollout;
