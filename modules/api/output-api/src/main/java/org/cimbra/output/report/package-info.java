/** A chapter of the report, and what it is made of. */
package org.cimbra.output.report;
