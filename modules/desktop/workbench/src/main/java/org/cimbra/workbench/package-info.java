/** What every window of the workbench stands on. Windows show the session and ask it for edits; they hold no results. */
package org.cimbra.workbench;
