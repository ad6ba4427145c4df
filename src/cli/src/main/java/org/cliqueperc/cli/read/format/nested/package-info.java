/** The formats in which nodes and edges are elements with named attributes. */
@NullMarked
package org.cliqueperc.cli.read.format.nested;

import org.jspecify.annotations.NullMarked;
