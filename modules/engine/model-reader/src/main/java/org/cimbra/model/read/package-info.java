/** From a project's tree to a checked model: the keys of the format, their units, and what can be wrong with them. */
package org.cimbra.model.read;
