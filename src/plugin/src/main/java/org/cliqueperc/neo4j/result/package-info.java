/**
 * Stored results. A write says in {@code content} what the database should hold, finds in {@code write} where it differs,
 * and makes the changes through {@code transaction}. {@code format} has the stored names, and {@code upgrade} brings
 * earlier formats up to date first.
 */
@NullMarked
package org.cliqueperc.neo4j.result;

import org.jspecify.annotations.NullMarked;
