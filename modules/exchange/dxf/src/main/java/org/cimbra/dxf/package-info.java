/** DXF drawings. */
package org.cimbra.dxf;
