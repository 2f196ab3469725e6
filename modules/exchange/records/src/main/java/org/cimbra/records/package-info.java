/** The file formats of the seismic networks. */
package org.cimbra.records;
