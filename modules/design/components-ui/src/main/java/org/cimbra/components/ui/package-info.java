/** The window of nonstructural components. */
package org.cimbra.components.ui;
