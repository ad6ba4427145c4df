/** Delimited text as a {@code Table}: its separator, its rows and what its header means. */
@NullMarked
package org.cliqueperc.cli.read.table;

import org.jspecify.annotations.NullMarked;
