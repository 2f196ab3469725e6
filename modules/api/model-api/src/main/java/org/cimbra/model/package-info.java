/** The building as the solver needs it: immutable, in SI units, with every reference resolved. */
package org.cimbra.model;
