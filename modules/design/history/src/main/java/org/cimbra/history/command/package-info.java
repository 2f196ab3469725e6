/** The commands {@code cimbra record} and {@code cimbra suite}. */
package org.cimbra.history.command;
