/** A project's history cases: their records, their results, and the checks of NR-3:2000 chapter 4. */
package org.cimbra.history;
