/** Database nodes by their internal ids, as reading and writing both hold them. */
@NullMarked
package org.cliqueperc.neo4j.node;

import org.jspecify.annotations.NullMarked;
