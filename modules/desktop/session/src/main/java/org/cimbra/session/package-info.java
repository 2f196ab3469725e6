/** The open project, with its undo history, results and selection: the workbench's only shared state. */
package org.cimbra.session;
