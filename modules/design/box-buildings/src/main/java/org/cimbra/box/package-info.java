/** Box buildings by the simplified method of NR-3:2000 chapter 9. */
package org.cimbra.box;
