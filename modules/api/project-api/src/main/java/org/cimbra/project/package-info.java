/** The project format: the keys that features declare, and reading and editing by them. */
package org.cimbra.project;
