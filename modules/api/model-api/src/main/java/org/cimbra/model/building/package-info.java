/** The reading of the building: its base, axes, roof, plans, blocks and systems. */
package org.cimbra.model.building;
