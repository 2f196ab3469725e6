/** The worksheet behind a norm: its checked parameters, the overrides, and the trace of every value and check. */
package org.cimbra.analysis.trace;
