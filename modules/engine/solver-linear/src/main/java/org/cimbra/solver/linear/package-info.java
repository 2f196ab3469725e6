/**
 * The linear solver. Motions and forces are held in <em>slots</em>: six for each joint, then ux, uy and rz at the centre
 * of each story. {@link org.cimbra.solver.linear.Freedoms} expresses the slots through the unknowns that are solved for.
 */
package org.cimbra.solver.linear;
