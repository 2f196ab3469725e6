/** Accelerograms: their measures and spectra, and how they are corrected, scaled and synthesized. */
package org.cimbra.motion;
