/** Sparse symmetric linear algebra that EJML lacks. Matrices are EJML's, holding the upper triangle only. */
package org.cimbra.solver.linear.sparse;
