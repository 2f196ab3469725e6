/** The only shared state of the workbench. It knows no window, norm or solver by name. */
package org.cimbra.core;
