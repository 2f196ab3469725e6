/** What a design module provides, and what it is given. */
package org.cimbra.design;
