/** The calculation report as a document. {@code ReportSection} services fill it and {@code ReportFormat} services write it. */
package org.cimbra.report;
