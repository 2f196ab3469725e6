/** Peru's E.030-2018, as an example of a norm that is installed into Cimbra and uses its public API alone. */
package org.cimbra.norm.peru;
