/** The result as text, tables and GraphML. */
@NullMarked
package org.cliqueperc.cli.write;

import org.jspecify.annotations.NullMarked;
