/**
 * Stored results. A write computes in {@code content} what the database should hold, learns from {@code find} what it
 * holds, plans the difference in {@code write}, and makes the changes through {@code transaction}. {@code format} has the
 * stored forms, and {@code upgrade} brings earlier formats up to date first.
 */
@NullMarked
package org.cliqueperc.neo4j.result;

import org.jspecify.annotations.NullMarked;
