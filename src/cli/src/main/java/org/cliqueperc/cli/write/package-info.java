/** The result as text, tables, JSON and GraphML. */
@NullMarked
package org.cliqueperc.cli.write;

import org.jspecify.annotations.NullMarked;
