/** The windows and dialogs in which a building is modelled. */
package org.cimbra.editor.ui;
