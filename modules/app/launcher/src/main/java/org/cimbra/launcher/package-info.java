/** Starts Cimbra. It is the only module on the first class path, so it depends on no other. */
package org.cimbra.launcher;
