/** Who deletes what: the interface, the built-ins, rules and plans, attack files, and plug-ins. */
package org.binbreaker.adversary;
