/** Edits of a project's geometry. Each takes a project and returns another, so it is one step to undo. */
package org.cimbra.editing;
