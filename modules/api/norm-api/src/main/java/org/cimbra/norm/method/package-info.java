/**
 * Public API: the steps that most seismic norms share. Each writes its values on the worksheet it is given, under the
 * caller's clause, and brings their labels in both languages.
 */
package org.cimbra.norm.method;
