/** The one path from a project to its results, which the workbench and the command line both take. */
package org.cimbra.pipeline;
