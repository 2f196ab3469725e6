/** Finds input that is legal but almost surely a slip. */
package org.cimbra.plausibility;
