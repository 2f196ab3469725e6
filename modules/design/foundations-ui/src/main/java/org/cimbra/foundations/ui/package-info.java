/** The window of foundations. */
package org.cimbra.foundations.ui;
