/** The windows of records and of history cases. */
package org.cimbra.history.ui;
