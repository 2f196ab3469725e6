/** Tables, JSON and drawings, as modules give them to any window, command or report. */
package org.cimbra.output;
