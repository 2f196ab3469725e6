/** The window for steel design, wind and ash. */
package org.cimbra.steel.ui;
