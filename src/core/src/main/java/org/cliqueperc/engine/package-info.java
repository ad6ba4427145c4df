/** The entry points of the computation: the choice of algorithm and the memory estimate. */
@NullMarked
package org.cliqueperc.engine;

import org.jspecify.annotations.NullMarked;
