/** Services that read and write other programs' files. */
package org.cimbra.exchange;
