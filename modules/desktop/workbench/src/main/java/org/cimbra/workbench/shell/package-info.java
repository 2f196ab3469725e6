/** The frame around the windows: menus, title, status, welcome page, project tree and problems. */
package org.cimbra.workbench.shell;
