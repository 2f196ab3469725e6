/** Public API: what a norm's own tests need. They run the real solver, without a window. */
package org.cimbra.norm.testkit;
