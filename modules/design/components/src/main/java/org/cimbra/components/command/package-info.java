/** The command {@code cimbra components}. */
package org.cimbra.components.command;
