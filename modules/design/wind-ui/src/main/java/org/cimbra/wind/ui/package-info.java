/** The window for wind and ash. */
package org.cimbra.wind.ui;
