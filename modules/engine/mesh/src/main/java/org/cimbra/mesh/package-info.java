/** The building as nodes and elements, with its loads and masses carried to them. */
package org.cimbra.mesh;
