/** The gap between the separate blocks of a building. */
package org.cimbra.separation;
