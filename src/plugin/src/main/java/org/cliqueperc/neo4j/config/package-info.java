/** A call's arguments and configuration, checked and typed. */
@NullMarked
package org.cliqueperc.neo4j.config;

import org.jspecify.annotations.NullMarked;
