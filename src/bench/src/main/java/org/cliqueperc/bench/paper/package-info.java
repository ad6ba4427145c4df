/** The experiments of Reid, McDaid and Hurley (2012), and the methods that serve only them. */
@NullMarked
package org.cliqueperc.bench.paper;

import org.jspecify.annotations.NullMarked;
