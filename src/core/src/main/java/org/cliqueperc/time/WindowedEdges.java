package org.cliqueperc.time;

import org.cliqueperc.graph.EdgeList;

/**
 * Edges, each of which is present in a range of windows.
 *
 * @param firstWindows by edge, like lastWindows. An edge whose last is before its first is in no window
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record WindowedEdges(int vertexCount, EdgeList edges, int windowCount, int[] firstWindows, int[] lastWindows) {}
