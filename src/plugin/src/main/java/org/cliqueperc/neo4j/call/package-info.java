/** The life of one call: what Neo4j injects, its job and memory account, and errors that name a remedy. */
@NullMarked
package org.cliqueperc.neo4j.call;

import org.jspecify.annotations.NullMarked;
