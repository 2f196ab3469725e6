/** The available strengths of one section over given lengths, by AISC 360-16. */
package org.cimbra.steel.strength;
