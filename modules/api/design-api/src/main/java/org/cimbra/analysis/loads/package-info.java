/** Where the loads go: from each case to the supports, into each story's weight, and as patterns into the combinations. */
package org.cimbra.analysis.loads;
