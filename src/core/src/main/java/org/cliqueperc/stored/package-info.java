/**
 * The stored format as plain names and maps, which the plugin and the command line both write. It is internal; the format
 * itself is in docs/stored-format.md.
 */
@NullMarked
package org.cliqueperc.stored;

import org.jspecify.annotations.NullMarked;
