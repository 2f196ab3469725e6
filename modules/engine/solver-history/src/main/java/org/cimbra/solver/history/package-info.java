/** Step-by-step analysis on a structure's equations of motion. */
package org.cimbra.solver.history;
