/** The commands. Their names, flags, exit statuses and JSON are a contract that scripts rely on. */
package org.cimbra.cli;
