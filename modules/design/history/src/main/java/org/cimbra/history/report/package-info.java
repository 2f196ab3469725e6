/** Charts of records and histories, and the report's section. */
package org.cimbra.history.report;
