/** Foundations to chapter 6 of NR-3:2000: soil pressure, piles, tie beams and retaining walls. */
package org.cimbra.foundations;
