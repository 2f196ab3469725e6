/**
 * Public API: what a seismic norm provides. A norm implements {@link org.cimbra.norm.SeismicNorm} and
 * {@link org.cimbra.norm.SeismicDemand}. Cimbra implements the other interfaces here, and may add methods to them.
 */
package org.cimbra.norm;
