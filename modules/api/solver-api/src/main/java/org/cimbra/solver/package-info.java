/** What a solver provides and the results it gives, in SI units. A solver stops when its thread is interrupted. */
package org.cimbra.solver;
