/** The plan and the report section of the foundations. */
package org.cimbra.foundations.report;
