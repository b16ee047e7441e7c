/** The paper's statements, and bounds that users state, as experiments that end in a verdict. */
package org.binbreaker.claims;
