/** Writes a report as PDF, DOCX and XLSX. */
package org.cimbra.report.formats;
