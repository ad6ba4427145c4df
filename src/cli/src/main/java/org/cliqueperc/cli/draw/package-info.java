/**
 * The result as a picture ({@code SvgFile}) and as a page ({@code HtmlPage}). Pictures are laid out and drawn here. The
 * page's script, in this package's resources, shows them and draws only the hierarchy and the inside of a community.
 */
@NullMarked
package org.cliqueperc.cli.draw;

import org.jspecify.annotations.NullMarked;
