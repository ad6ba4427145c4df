/** What reading and writing both know about the database: node ids and the stored format. */
@NullMarked
package org.cliqueperc.neo4j.store;

import org.jspecify.annotations.NullMarked;
