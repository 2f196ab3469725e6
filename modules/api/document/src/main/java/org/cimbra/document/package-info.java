/**
 * The project as its file has it: an immutable tree that is edited by making a new one. Whatever the program does not
 * understand in it is still there when it is saved.
 */
package org.cimbra.document;
