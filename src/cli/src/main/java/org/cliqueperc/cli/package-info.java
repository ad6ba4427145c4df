/** The command line: the library on a file, or on a database that has no plugin. */
@NullMarked
package org.cliqueperc.cli;

import org.jspecify.annotations.NullMarked;
