/** Public API: units, bilingual text and diagnostics. Numbers are SI everywhere but in files and on screen. */
package org.cimbra.base;
