/** Settings, preview and export of the report. */
package org.cimbra.report.ui;
