/** What the tests of a design module, an importer or an output share. It is not yet public. */
package org.cimbra.design.testkit;
