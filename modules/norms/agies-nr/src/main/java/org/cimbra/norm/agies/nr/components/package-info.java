/** Chapter 7 of NR-3:2000: architectural components and equipment. */
package org.cimbra.norm.agies.nr.components;
