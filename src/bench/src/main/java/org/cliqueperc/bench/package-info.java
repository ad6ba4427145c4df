/** The benchmark command. Not in the plugin jar. */
@NullMarked
package org.cliqueperc.bench;

import org.jspecify.annotations.NullMarked;
