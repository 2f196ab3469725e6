/** The window of the box method. */
package org.cimbra.box.ui;
