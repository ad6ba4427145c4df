/** The formats that are tables. They do not announce themselves, so most of this code tells them apart. */
@NullMarked
package org.cliqueperc.cli.read.format.tabular;

import org.jspecify.annotations.NullMarked;
