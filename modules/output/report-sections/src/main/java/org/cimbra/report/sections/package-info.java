/** The sections on the model, the norm and the results. */
package org.cimbra.report.sections;
