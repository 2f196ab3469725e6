/** Reads ETABS text models, versions 9 to 23. All numbers stay in the file's units. */
package org.cimbra.etabs;
