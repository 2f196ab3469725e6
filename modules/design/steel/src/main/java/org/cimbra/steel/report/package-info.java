/** The report's section on steel. */
package org.cimbra.steel.report;
