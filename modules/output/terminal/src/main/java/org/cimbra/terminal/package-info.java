/** What a command is, and how it prints and writes results. */
package org.cimbra.terminal;
