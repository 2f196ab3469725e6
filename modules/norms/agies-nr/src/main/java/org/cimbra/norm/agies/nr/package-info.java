/** AGIES NR-3:2000. Sections 1.1 to 1.4 were read; NR-2 and chapters 2 and 3 were not available, and are recalled or asked. */
package org.cimbra.norm.agies.nr;
