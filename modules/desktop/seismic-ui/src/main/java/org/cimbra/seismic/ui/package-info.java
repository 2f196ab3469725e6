/** The windows where a norm is chosen, filled in, traced and overridden. They know no norm: all comes from its declarations. */
package org.cimbra.seismic.ui;
