/** Line drawings of a model, for paper and for the screen. */
package org.cimbra.drawings;
