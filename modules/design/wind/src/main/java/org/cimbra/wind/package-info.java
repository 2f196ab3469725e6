/** Wind by ASCE 7-16 and volcanic ash (NSE 7.5 §4.1 and §4.2), as load cases on the model. */
package org.cimbra.wind;
