/** Writes the model and the design spectrum for ETABS. */
package org.cimbra.etabs.write;
