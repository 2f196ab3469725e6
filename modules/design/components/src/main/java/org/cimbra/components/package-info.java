/** Nonstructural components: reading the schedule, sizing it by the installed methods, and its anchors. */
package org.cimbra.components;
