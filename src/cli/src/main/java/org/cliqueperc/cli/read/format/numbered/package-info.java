/** The formats that declare how many nodes there are, and then call them by number. */
@NullMarked
package org.cliqueperc.cli.read.format.numbered;

import org.jspecify.annotations.NullMarked;
