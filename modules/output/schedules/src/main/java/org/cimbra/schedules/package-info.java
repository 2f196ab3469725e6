/** Lists of a project's objects to and from spreadsheets: CSV, XLSX and the clipboard. */
package org.cimbra.schedules;
