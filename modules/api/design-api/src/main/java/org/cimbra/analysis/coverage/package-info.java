/** What the norm requires of one building, and what became of each requirement. */
package org.cimbra.analysis.coverage;
