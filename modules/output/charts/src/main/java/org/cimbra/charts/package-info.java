/** The charts, drawn the same in the workbench and in files. They plot results as they are, and compute none. */
package org.cimbra.charts;
