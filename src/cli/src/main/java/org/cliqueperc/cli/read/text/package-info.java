/** From bytes to clean {@code InputText}, and the words and numbers in it. */
@NullMarked
package org.cliqueperc.cli.read.text;

import org.jspecify.annotations.NullMarked;
