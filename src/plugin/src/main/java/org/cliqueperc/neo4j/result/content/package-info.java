/** What a stored result should hold beyond its members. */
@NullMarked
package org.cliqueperc.neo4j.result.content;

import org.jspecify.annotations.NullMarked;
