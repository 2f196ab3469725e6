/** The box method on paper. */
package org.cimbra.box.report;
