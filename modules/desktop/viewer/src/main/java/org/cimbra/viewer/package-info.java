/** The three-dimensional view, drawn with Java 2D so that it needs no graphics driver. */
package org.cimbra.viewer;
