/** Live load in patterns of spans and bays, and its reduction by tributary area. */
package org.cimbra.liveloads;
