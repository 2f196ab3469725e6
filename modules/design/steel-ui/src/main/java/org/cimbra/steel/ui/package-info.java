/** The window for steel design. */
package org.cimbra.steel.ui;
