/** The result as a picture and as a page. */
@NullMarked
package org.cliqueperc.cli.draw;

import org.jspecify.annotations.NullMarked;
