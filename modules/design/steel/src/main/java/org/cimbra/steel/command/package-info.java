/** The command {@code cimbra steel}. */
package org.cimbra.steel.command;
