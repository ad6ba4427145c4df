/** Numbers that describe and compare communities. */
@NullMarked
package org.cliqueperc.measure;

import org.jspecify.annotations.NullMarked;
