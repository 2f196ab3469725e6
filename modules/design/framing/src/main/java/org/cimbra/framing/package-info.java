/** What the design of a member needs whatever it is made of: its span, bracing, role, combinations and force diagrams. */
package org.cimbra.framing;
