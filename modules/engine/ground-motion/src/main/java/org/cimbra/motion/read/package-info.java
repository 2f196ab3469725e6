/** Reads accelerograms as agencies publish them, recognising each format by its content. */
package org.cimbra.motion.read;
