/** The chart and the report section of nonstructural components. */
package org.cimbra.components.report;
