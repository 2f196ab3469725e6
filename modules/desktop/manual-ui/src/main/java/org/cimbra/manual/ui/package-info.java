/** The manual, inside the workbench. */
package org.cimbra.manual.ui;
