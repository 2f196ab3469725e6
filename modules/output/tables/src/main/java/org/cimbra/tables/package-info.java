/** Results as tables and as JSON. The workbench and the command line show the same tables. */
package org.cimbra.tables;
