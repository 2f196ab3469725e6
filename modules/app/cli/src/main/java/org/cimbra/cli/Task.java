package org.cimbra.cli;

/** A command that has been parsed. */
interface Task {
    /** Returns the exit status, or throws {@link InputException}. */
    int run(Terminal terminal);
}
