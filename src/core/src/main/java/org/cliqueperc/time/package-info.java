/** Communities through a sequence of windows. Nothing here knows a clock: an event only has a range of windows. */
@NullMarked
package org.cliqueperc.time;

import org.jspecify.annotations.NullMarked;
