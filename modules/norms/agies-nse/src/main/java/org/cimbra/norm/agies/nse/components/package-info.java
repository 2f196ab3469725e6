/** Chapter 13 of ASCE 7-16, which NSE 7.5-2018 §4.3.3.3 prescribes for nonstructural components. */
package org.cimbra.norm.agies.nse.components;
