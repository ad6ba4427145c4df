/** Geometry alone: where the things of a picture go. Start with {@code BoxArrangement}. */
@NullMarked
package org.cliqueperc.cli.draw.layout;

import org.jspecify.annotations.NullMarked;
