/** The menus for importing and exporting models. */
package org.cimbra.exchange.ui;
