/** What a stored result should hold beyond its members. */
@NullMarked
package org.cliqueperc.neo4j.content;

import org.jspecify.annotations.NullMarked;
