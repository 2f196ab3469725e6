/** The results of one snapshot of a project, and their verdict. */
package org.cimbra.analysis;
