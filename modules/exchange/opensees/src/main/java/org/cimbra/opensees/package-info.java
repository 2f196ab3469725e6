/** The model as a script that OpenSees runs, for an independent check. */
package org.cimbra.opensees;
