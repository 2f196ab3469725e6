/** Reads a model as an engineer would. */
package org.cimbra.building;
