/** The windows that show results as charts and tables. */
package org.cimbra.results.ui;
