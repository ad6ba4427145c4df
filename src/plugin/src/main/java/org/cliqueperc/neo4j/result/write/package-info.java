/** Stored results: writing, replacing and clearing them without touching the user's data. */
@NullMarked
package org.cliqueperc.neo4j.result.write;

import org.jspecify.annotations.NullMarked;
