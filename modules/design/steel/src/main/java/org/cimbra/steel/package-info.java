/** Steel buildings to NSE 7.5: members, seismic systems, connections, service and sizing. */
package org.cimbra.steel;
